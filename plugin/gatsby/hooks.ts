/* Gatsby's hooks, in the order in which it calls them. `node.ts` calls each for only one of our entries. */
import { createRequire } from 'node:module';
import type { BuildArgs, CreateDevServerArgs, ParentSpanPluginArgs, SourceNodesArgs } from 'gatsby';
import { LOST_ROUTE } from '../render/block/lost-fences.js';
import { noticesOfDefaults } from '../compiler/options/resolve-defaults.js';
import { OptionError } from '../compiler/options/site-files.js';
import { packageName } from '../compiler/package.js';
import { findPeer, peerAdvice, peerDirectories } from '../compiler/peers.js';
import { checkBuiltPages, watchExamples } from './built-pages.js';
import { storeDeferredMarkdown } from './markdown/deferred-markdown.js';
import { reportTakeOver, warnOfLostFences, warnOfOtherHighlighters } from './lost-fences.js';
import { expireMarkdown, reportMarkdown } from './markdown/markdown-posts.js';
import { keepPostNodes } from './markdown/post-nodes.js';
import { misspeltLabels } from './misspelt-labels.js';
import { leaveQuerySearch } from './internals/gatsby-dependents.js';
import { mdxPluginOptions } from './internals/gatsby-plugin-mdx.js';
import {
  hideOptionsFromBrowser,
  listed,
  MARKDOWN,
  MDX,
  stateOf,
  type GatsbyState,
} from './internals/gatsby.js';
import { sessionOf } from './session.js';

export { onCreateWebpackConfig } from './webpack/config.js';

/** What the site must upgrade before we can join its plugins. */
function adviceOnPlugins(state: GatsbyState): string | undefined {
  const peers: Parameters<typeof peerAdvice>[1] = {};
  for (const name of [MDX, MARKDOWN] as const) {
    const version = listed(state, name)[0]?.version;
    if (version?.includes('.')) peers[name] = { version };
  }
  if (listed(state, MDX).length > 0)
    peers['@mdx-js/react'] = findPeer('@mdx-js/react', peerDirectories(state.program.directory));
  return peerAdvice(packageName, peers);
}

export async function onPreInit(args: ParentSpanPluginArgs): Promise<void> {
  const advice = adviceOnPlugins(stateOf(args));
  if (advice) args.reporter.panic(advice);
  const { hasMdx, hasMarkdown, compiler, warnings } = sessionOf(args);
  hideOptionsFromBrowser(stateOf(args));
  if (!hasMdx && !hasMarkdown) {
    args.reporter.panic(
      `${packageName} needs gatsby-plugin-mdx or gatsby-transformer-remark. For MDX, run "npm install gatsby-plugin-mdx @mdx-js/react@2"; for plain Markdown, "npm install gatsby-transformer-remark". Then add that plugin to the plugins in gatsby-config.`,
    );
  }
  const site = await compiler().catch((error: unknown) => {
    if (error instanceof OptionError) args.reporter.panic(`${packageName}: ${error.message}`);
    throw error;
  });
  for (const message of await misspeltLabels(site)) warnings.say('unknown-label', message);
  for (const message of noticesOfDefaults(site.settings.defaults))
    warnings.say('unclear-switch', message);
}

export async function onPluginInit(args: ParentSpanPluginArgs): Promise<void> {
  const [session, state] = [sessionOf(args), stateOf(args)];
  for (const { kind, switchOff } of session.options.takeOver ? session.otherPlugins() : []) {
    if (kind !== 'suspect') switchOff();
  }
  for (const options of mdxPluginOptions(state)) {
    const { joinExcerpts } = await import('./excerpts.js');
    joinExcerpts(options, async () => (await session.compiler()).settings);
  }
}

export async function sourceNodes(args: SourceNodesArgs): Promise<void> {
  await keepPostNodes(args);
  await expireMarkdown(args);
}

export async function onPreExtractQueries(args: ParentSpanPluginArgs): Promise<void> {
  await leaveQuerySearch(stateOf(args), createRequire, (message) => {
    args.reporter.info(message);
  });
}

export function onPostBootstrap(args: ParentSpanPluginArgs): void {
  const session = sessionOf(args);
  if (session.options.takeOver) reportTakeOver(args, session);
  else if (session.options.takeOver === undefined) warnOfOtherHighlighters(args, session);
}

export async function onPreBuild(args: BuildArgs): Promise<void> {
  watchExamples(args, sessionOf(args));
  if (sessionOf(args).hasMarkdown) await storeDeferredMarkdown(args);
}

export async function onCreateDevServer(args: CreateDevServerArgs): Promise<void> {
  const session = sessionOf(args);
  type Handler = (request: { params: { report: string } }, response: { end: () => void }) => void;
  const app = args.app as { post: (route: string, handler: Handler) => void };
  app.post(`${LOST_ROUTE}/:report`, ({ params }, response) => {
    warnOfLostFences(params.report, session);
    response.end();
  });
  if (session.hasMarkdown) await reportMarkdown(args);
  // Node cannot import an ES module a second time.
  session.watcher.watch('options', (await session.compiler()).inputs, () =>
    session.warnings.say(
      'restart-needed',
      'A module of the option grammars has changed. Restart gatsby develop to use it in fences.',
    ),
  );
}

export async function onPostBuild(args: BuildArgs): Promise<void> {
  const session = sessionOf(args);
  checkBuiltPages(args, session);
  const markdownInputs = await reportMarkdown(args);
  (await session.compiler()).prune([...markdownInputs, ...session.mdxInputs.values()]);
}
