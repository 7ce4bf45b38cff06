/*
 * Markdown is compiled in query workers, and not at all while the transformer has a post cached, or
 * Gatsby the result of a query. A post's record says when those must be made again, and tells the main
 * process what is wrong with the post.
 */
import { randomUUID } from 'node:crypto';
import type { Node, NodePluginArgs } from 'gatsby';
import type { PostRecord, PostVersion } from '../../compiler/post-records.js';
import type { InputRecord } from '../../compiler/tasks/inputs.js';
import { asNotice, type Diagnostic } from '../../core/diagnostics.js';
import { revisionOfCopy, type SubPlugin } from '../internals/gatsby-transformer-remark.js';
import { hasDependentQueries, isDevelop, stateOf } from '../internals/gatsby.js';
import { sessionOf } from '../session.js';
import { describeFailures } from '../warnings.js';
import { createPostNode, postNodeId } from './post-nodes.js';
import { originOf } from './post-origin.js';

export { warmUpParser } from './warm-up.js';

/** The parent counts too, as a blank line in the front matter changes the line of every message. */
export function versionOf(node: Node, { getNode }: Pick<NodePluginArgs, 'getNode'>): PostVersion {
  const parent = getNode(node.parent ?? '');
  return {
    id: node.id,
    version: [node, parent].map((each) => each?.internal.contentDigest).join(),
  };
}

/** Of the blocks that the build stores for deferred pages, which have a record of their own. */
export const storedVersionOf = ({ id, version }: PostVersion): PostVersion => ({
  id: postNodeId(id),
  version,
});

/** What the transformer's cache must be keyed on, for this post. */
export async function revisionOf(node: Node, args: NodePluginArgs): Promise<string> {
  const { records } = await sessionOf(args).compiler();
  const post = versionOf(node, args);
  // A watch ends with a change, which may have been undone before the query ran again.
  const record = isDevelop() && records.current(post);
  if (record) watch(post, record, args);
  return records.revisionOf(post);
}

/** What we do as a sub-plugin of the transformer. */
export async function compileMarkdownPost(
  { markdownAST, markdownNode, getNode }: Parameters<SubPlugin>[0],
  args: NodePluginArgs,
): Promise<void> {
  const compiler = await sessionOf(args).compiler();
  const copied = revisionOfCopy(markdownNode);
  const node = copied?.original ?? markdownNode;
  const post = versionOf(node, args);
  const origin = originOf(markdownNode, getNode(markdownNode.parent ?? ''), compiler.settings);
  // Another sub-plugin may have a piece of text parsed, whose offsets are not the post's.
  const isWhole = markdownAST.position?.end.offset === origin.source.length;
  const result = await compiler.compileMarkdown(
    markdownAST,
    isWhole ? origin : { ...origin, source: '' },
  );

  const record = compiler.records.save(post, copied?.revision ?? randomUUID(), result);
  if (isDevelop()) watch(post, record, args);
  // Otherwise the main process reports it, with all the others.
  if (isDevelop() || !record.isShared) fail(report(post, record.diagnostics, args), args);
}

/** Those of `sourceNodes`. Only their actions make `gatsby develop` run queries afterwards. */
let sourcingArgs: NodePluginArgs | undefined;

const rerunQueries = ({ id }: PostVersion): Promise<void> =>
  createPostNode(sourcingArgs!, id, randomUUID());

function watch(post: PostVersion, { revision, inputs }: PostRecord, args: NodePluginArgs): void {
  // By revision, as the queries that have not run since may still hold an earlier one.
  sessionOf(args).watcher.watch(revision, inputs, () => void rerunQueries(post));
}

/**
 * Has Gatsby run again the queries of each post whose record no longer holds. It must come before
 * any query, even one of `createPages`, since that would renew the record. The nodes that it sees are
 * at least those of the last run.
 */
export async function expireMarkdown(args: NodePluginArgs): Promise<void> {
  sourcingArgs = args;
  const { records } = await sessionOf(args).compiler();
  const state = stateOf(args);
  for (const node of args.getNodesByType('MarkdownRemark')) {
    const post = versionOf(node, args);
    const record = records.current(post);
    if (record && isDevelop()) watch(post, record, args);
    if (!record && hasDependentQueries(state, postNodeId(post.id))) await rerunQueries(post);
  }
}

/** Gives the messages of what must fail the build. */
function report({ id }: PostVersion, diagnostics: Diagnostic[], args: NodePluginArgs): string[] {
  const { warnings, options, hasMdx } = sessionOf(args);
  // A site with MDX has built with this plugin whatever its Markdown said, and must go on doing so.
  const mayFail = !isDevelop() && (!hasMdx || options.takeOver === true);
  return warnings.report(
    id,
    mayFail ? diagnostics : diagnostics.map(asNotice),
    options.strict === true,
  );
}

function fail(messages: string[], { reporter }: NodePluginArgs): void {
  if (messages.length) reporter.panic(describeFailures(messages));
}

/** Reports on every post, whether it was compiled in this run or not. Gives the posts' inputs. */
export async function reportMarkdown(args: NodePluginArgs): Promise<InputRecord[]> {
  const { records } = await sessionOf(args).compiler();
  const posts = args.getNodesByType('MarkdownRemark').map((node) => {
    const post = versionOf(node, args);
    // A query's record comes first, as the stored blocks are made without the other sub-plugins.
    const found = [post, storedVersionOf(post)].flatMap((each) => records.shown(each) ?? []);
    return { post, found, diagnostics: found[0]?.diagnostics ?? [] };
  });
  const failures = posts
    .sort((a, b) =>
      (a.diagnostics[0]?.message ?? '').localeCompare(b.diagnostics[0]?.message ?? ''),
    )
    .flatMap(({ post, diagnostics }) => report(post, diagnostics, args));
  fail(failures, args);
  return posts.flatMap(({ found }) => found.map(({ inputs }) => inputs));
}
