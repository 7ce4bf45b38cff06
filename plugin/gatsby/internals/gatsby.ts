/*
 * Gatsby's store and environment. No API shows a plugin the options of another, or the site's pages.
 * The engine for deferred pages bundles this file, so it imports nothing at run time.
 */
import type { NodePluginArgs } from 'gatsby';
import type { CodeFencesOptions } from '../../compiler/options/options.js';

export const PLUGIN = 'gatsby-plugin-code-fences';
export const MDX = 'gatsby-plugin-mdx';
export const MARKDOWN = 'gatsby-transformer-remark';

/** The error for a package whose insides are not as a file of this folder expects. */
export const unsupported = (name: string, finding: string): Error =>
  new Error(
    `${PLUGIN} does not work with this version of ${name}: ${finding}. Update ${PLUGIN}, or go back to the version of ${name} that you had, and report this message to us.`,
  );

export interface ListedPlugin<Options = Record<string, unknown>> {
  name: string;
  /** From its package.json; a hash for a local plugin that has none. */
  version?: string;
  /** Its folder; empty inside the engine for deferred pages. */
  resolve?: string;
  /** A sub-plugin's exports. */
  module?: unknown;
  /** The very object that Gatsby gives to the plugin's hooks, so a change to it reaches them. */
  pluginOptions: Options;
}

/** The part of Gatsby's store that we read. */
export interface GatsbyState {
  /** The plugins of the site and its themes, with their sub-plugins. */
  flattenedPlugins: ListedPlugin[];
  config: { jsxRuntime?: string };
  program: { directory: string };
  pages: Map<string, { path: string; defer?: boolean }>;
  components: Map<string, { serverData?: boolean; config?: boolean }>;
}

const SHAPE: Record<keyof GatsbyState, (state: Partial<GatsbyState>) => unknown> = {
  flattenedPlugins: ({ flattenedPlugins }) =>
    Array.isArray(flattenedPlugins) &&
    flattenedPlugins.some(({ name, pluginOptions }) => name === PLUGIN && pluginOptions),
  config: ({ config }) => config,
  program: ({ program }) => program?.directory !== undefined,
  pages: ({ pages }) => typeof pages?.values === 'function',
  components: ({ components }) => typeof components?.values === 'function',
};

export function stateOf({ store }: Pick<NodePluginArgs, 'store'>): GatsbyState {
  const state = (store.getState as () => GatsbyState)();
  const [changed] = Object.entries(SHAPE).find(([, isKnown]) => !isKnown(state)) ?? [];
  if (changed) throw unsupported('gatsby', `\`${changed}\` in its store has changed`);
  return state;
}

/** Every entry of a plugin: a theme and its site may each have one. */
export const listed = <Options>(
  { flattenedPlugins }: GatsbyState,
  name: string,
): ListedPlugin<Options>[] =>
  flattenedPlugins.filter((plugin) => plugin.name === name) as ListedPlugin<Options>[];

/** Gatsby calls a hook once for each of our entries. The last entry does the work of all. */
export function actsForAll(state: GatsbyState, entry: CodeFencesOptions): boolean {
  const entries = listed(state, PLUGIN).map(({ pluginOptions }) => pluginOptions);
  if (!entries.includes(entry))
    throw unsupported('gatsby', 'it gives hooks other options than those in its store');
  return entries.at(-1) === entry;
}

/** The options of all our entries. Lists are joined, tables merged, and otherwise the last wins. */
export function mergedOptions(state: GatsbyState): CodeFencesOptions {
  const merged: Record<string, unknown> = {};
  for (const { pluginOptions } of listed<object>(state, PLUGIN)) {
    for (const [key, value] of Object.entries(pluginOptions) as [string, unknown][]) {
      if (Array.isArray(value)) merged[key] = [merged[key] ?? [], value].flat();
      else if (typeof value === 'object' && key !== 'theme')
        merged[key] = { ...(merged[key] as object), ...value };
      else merged[key] = value;
    }
  }
  return merged;
}

/** Gatsby writes a plugin's options as JSON into every page's script. Ours hold themes and paths. */
export function hideOptionsFromBrowser(state: GatsbyState): void {
  for (const { pluginOptions } of listed(state, PLUGIN)) {
    Object.defineProperty(pluginOptions, 'toJSON', { value: () => ({}), configurable: true });
  }
}

export const isDeferredEngine = (state: GatsbyState): boolean => !listed(state, PLUGIN)[0]?.resolve;

/** Whether Gatsby will build its engine: for a deferred page, `getServerData` or a `config` export. */
export const needsDeferredEngine = ({ pages, components }: GatsbyState): boolean =>
  Array.from(pages.values()).some(({ defer }) => defer) ||
  Array.from(components.values()).some(({ serverData, config }) => serverData || config);

/** Whether a query has depended on this node. It only saves work, so in doubt the answer is yes. */
export function hasDependentQueries(state: GatsbyState, nodeId: string): boolean {
  const byNode = (state as { queries?: { byNode?: unknown } }).queries?.byNode;
  return !(byNode instanceof Map) || byNode.has(nodeId);
}

export const isDevelop = (): boolean => process.env.gatsby_executing_command === 'develop';

/** Whether this is one of the processes in which `gatsby build` runs queries side by side. */
export const isWorker = (): boolean => Boolean(process.env.GATSBY_WORKER_ID);
