/*
 * Gatsby bundles this module into its engine for deferred pages, which has no files to read and no
 * threads. So it imports the rest of the plugin only when that is needed, and out of webpack's sight.
 */
import type {
  CreateResolversArgs,
  CreateSchemaCustomizationArgs,
  ParentSpanPluginArgs,
} from 'gatsby';
import type { CodeFencesOptions } from '../compiler/options/options.js';
import type * as Hooks from './hooks.js';
import {
  joinTransformer,
  keepOneRevision,
  wrapResolvers,
  type RevisionOf,
} from './internals/gatsby-transformer-remark.js';
import type * as MarkdownPosts from './markdown/markdown-posts.js';
import { NODE_TYPE, postNodeId, useStoredBlocks } from './markdown/post-nodes.js';
import { createPostQueue } from './markdown/post-queue.js';
import {
  actsForAll,
  isDeferredEngine,
  listed,
  MARKDOWN,
  MDX,
  mergedOptions,
  stateOf,
} from './internals/gatsby.js';

export { pluginOptionsSchema } from './options-schema.js';

let imported: Promise<typeof Hooks> | undefined;
let importedPosts: Promise<typeof MarkdownPosts> | undefined;

const hooks = (): Promise<typeof Hooks> =>
  (imported ??= import(/* webpackIgnore: true */ './hooks.js'));

/**
 * All that a query worker needs, which is spared the code for webpack. The adapter loads before a post
 * is parsed: posts that waited for it would keep their trees and lose their turns, which costs memory.
 */
const markdownPosts = (): Promise<typeof MarkdownPosts> =>
  (importedPosts ??= import(/* webpackIgnore: true */ '../compiler/markdown/adapter.js').then(
    () => import(/* webpackIgnore: true */ './markdown/markdown-posts.js'),
  ));

type HookName = keyof typeof Hooks;

type Hook<Name extends HookName> = (
  args: Parameters<(typeof Hooks)[Name]>[0],
  entry: CodeFencesOptions,
) => Promise<void>;

const lazily =
  <Name extends HookName>(name: Name): Hook<Name> =>
  async (args, entry) => {
    if (actsForAll(stateOf(args), entry)) await (await hooks())[name](args as never);
  };

export const onPreInit = lazily('onPreInit');
export const sourceNodes = lazily('sourceNodes');
export const onPreExtractQueries = lazily('onPreExtractQueries');
export const onPostBootstrap = lazily('onPostBootstrap');
export const onPreBuild = lazily('onPreBuild');
export const onCreateWebpackConfig = lazily('onCreateWebpackConfig');
export const onCreateDevServer = lazily('onCreateDevServer');
export const onPostBuild = lazily('onPostBuild');

/** Unlike the others, these three also run in query workers and in the engine. */
export async function onPluginInit(
  args: ParentSpanPluginArgs,
  entry: CodeFencesOptions,
): Promise<void> {
  const state = stateOf(args);
  if (isDeferredEngine(state)) return joinTransformer(state, useStoredBlocks);
  if (!actsForAll(state, entry)) return;
  // Otherwise a query worker is spared the rest of the plugin until it has a post to compile.
  if (mergedOptions(state).takeOver || listed(state, MDX).length > 0) {
    await (await hooks()).onPluginInit(args);
  }
  joinTransformer(
    state,
    async (post) => (await markdownPosts()).compileMarkdownPost(post, args),
    async () => (await markdownPosts()).warmUpParser(args),
  );
}

export function createSchemaCustomization(args: CreateSchemaCustomizationArgs): void {
  // These nodes are no business of a site's queries. With `implements Node`, or with no definition,
  // each process would build root fields, filters and sorts for them.
  args.actions.createTypes(`type ${NODE_TYPE} @dontInfer { id: ID! }`);
}

export function createResolvers(args: CreateResolversArgs, entry: CodeFencesOptions): void {
  const state = stateOf(args);
  if (!actsForAll(state, entry)) return;
  const isEngine = isDeferredEngine(state);
  if (!isEngine && listed(state, MARKDOWN).length > 0) keepOneRevision(args.getCache(MARKDOWN));
  const revisionOf: RevisionOf = async (post, nodeModel) => {
    const id = postNodeId(post.id);
    nodeModel.trackPageDependencies({ id });
    return isEngine
      ? (args.getNode(id)?.internal.contentDigest ?? post.internal.contentDigest)
      : (await markdownPosts()).revisionOf(post, args);
  };
  wrapResolvers(args, revisionOf, createPostQueue());
}
