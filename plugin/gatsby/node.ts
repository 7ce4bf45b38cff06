/*
 * Gatsby bundles this module into its engine for deferred pages, which has no files to read and no
 * threads. So it imports the rest of the plugin only when that is needed, and out of webpack's sight.
 */
import type {
  CreateResolversArgs,
  CreateSchemaCustomizationArgs,
  ParentSpanPluginArgs,
} from 'gatsby';
import { applyStoredBlocks, type StoredBlocks } from '../compiler/markdown/stored-blocks.js';
import {
  BLOCKS_TYPE,
  joinTransformer,
  keyFieldsOnRevision,
  STATE_TYPE,
  storedBlocksId,
  type SubPlugin,
} from './markdown/transformer.js';
import type { CodeFencesOptions } from '../compiler/options/options.js';
import type * as Hooks from './hooks.js';
import { actsForAll, isDeferredEngine, stateOf } from './internals/gatsby.js';

export { pluginOptionsSchema } from './options-schema.js';

const hooks = (): Promise<typeof Hooks> => import(/* webpackIgnore: true */ './hooks.js');

type Hook<Name extends keyof typeof Hooks> = (
  args: Parameters<(typeof Hooks)[Name]>[0],
  entry: CodeFencesOptions,
) => Promise<void>;

const lazily =
  <Name extends keyof typeof Hooks>(name: Name): Hook<Name> =>
  async (args, entry) => {
    if (actsForAll(stateOf(args), entry)) await (await hooks())[name](args as never);
  };

export const onPreInit = lazily('onPreInit');
export const sourceNodes = lazily('sourceNodes');
export const onPostBootstrap = lazily('onPostBootstrap');
export const onPreBuild = lazily('onPreBuild');
export const onCreateWebpackConfig = lazily('onCreateWebpackConfig');
export const onCreateDevServer = lazily('onCreateDevServer');
export const onPostBuild = lazily('onPostBuild');

const useStoredBlocks: SubPlugin = ({ markdownAST, markdownNode, getNode }) => {
  const stored = getNode(storedBlocksId(markdownNode.id))?.blocks as string | undefined;
  const source = markdownNode.internal.content ?? '';
  if (stored) applyStoredBlocks(markdownAST, source, JSON.parse(stored) as StoredBlocks);
};

/** Unlike the others, these three also run in query workers and in the engine. */
export async function onPluginInit(
  args: ParentSpanPluginArgs,
  entry: CodeFencesOptions,
): Promise<void> {
  const state = stateOf(args);
  if (isDeferredEngine(state)) joinTransformer(state, useStoredBlocks);
  else await lazily('onPluginInit')(args, entry);
}

export function createSchemaCustomization(args: CreateSchemaCustomizationArgs): void {
  // Their fields are no business of a site's queries.
  args.actions.createTypes(
    [STATE_TYPE, BLOCKS_TYPE].map((type) => `type ${type} implements Node @dontInfer { id: ID! }`),
  );
}

export function createResolvers(args: CreateResolversArgs, entry: CodeFencesOptions): void {
  if (actsForAll(stateOf(args), entry)) keyFieldsOnRevision(args);
}
