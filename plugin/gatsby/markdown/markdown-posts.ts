/* Compiles Markdown when the transformer asks, and reports on it from the main process. */
import type { Node, NodePluginArgs } from 'gatsby';
import type { Diagnostic } from '../../core/diagnostics.js';
import { Post } from '../../compiler/fence/post.js';
import { sessionOf } from '../session.js';
import { describeFailures } from '../warnings.js';
import { watchIncludes } from './markdown-state.js';
import { originOf } from './post-origin.js';
import { isCurrent, recordOf, type PostRecord } from './post-records.js';
import type { SubPlugin } from './transformer.js';

const isDevelop = (): boolean => process.env.gatsby_executing_command === 'develop';

export function markdownSubPlugin(args: NodePluginArgs): SubPlugin {
  const session = sessionOf(args);
  /** Another sub-plugin may have a piece of text parsed first, which counts towards the same post. */
  const pieces = new WeakMap<Node, Post[]>();

  return async ({ markdownAST, markdownNode, getNode }) => {
    const { settings } = await session.compiler();
    // React's server renderer is loaded only by the processes that compile Markdown.
    const { compileMarkdown } = await import('../../compiler/markdown/adapter.js');
    const origin = originOf(markdownNode, getNode(markdownNode.parent ?? ''), settings);
    const isWhole = markdownAST.position?.end.offset === origin.source.length;
    const post = new Post(isWhole ? origin : { ...origin, source: '' }, settings);
    await compileMarkdown(markdownAST, post);

    const posts = [...(pieces.get(markdownNode) ?? []), post];
    pieces.set(markdownNode, posts);
    // The node that we were given has the digest which `keyFieldsOnRevision` made.
    const record = recordOf(getNode(markdownNode.id) ?? markdownNode, posts);
    (await session.records()).write(record);
    if (isDevelop()) report(record, args);
  };
}

/** Gives the messages of what must fail the build. */
function report({ id, diagnostics, dependencies }: PostRecord, args: NodePluginArgs): string[] {
  const { warnings, options, hasMdx } = sessionOf(args);
  if (isDevelop()) watchIncludes(dependencies, args);
  // A site with MDX has built with this plugin whatever its Markdown said, and must go on doing so.
  const mayFail = !isDevelop() && (!hasMdx || options.takeOver === true);
  const asNotice = (diagnostic: Diagnostic): Diagnostic => ({ ...diagnostic, severity: 'notice' });
  return warnings.report(
    id,
    mayFail ? diagnostics : diagnostics.map(asNotice),
    options.strict === true,
  );
}

export async function reportMarkdown(args: NodePluginArgs): Promise<void> {
  const records = (await sessionOf(args).records())
    .readAll()
    .filter((record) => isCurrent(record, args.getNode(record.id)));
  const firstMessage = (record: PostRecord): string => record.diagnostics[0]?.message ?? '';
  const failures = records
    .sort((a, b) => firstMessage(a).localeCompare(firstMessage(b)))
    .flatMap((record) => report(record, args));
  if (failures.length) args.reporter.panic(describeFailures(failures));
}
