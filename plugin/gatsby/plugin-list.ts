import type { NodePluginArgs } from 'gatsby';
import type { CodeFencesOptions } from '../compiler/options/options.js';

export const PLUGIN = 'gatsby-plugin-code-fences';
export const MDX = 'gatsby-plugin-mdx';
export const MARKDOWN = 'gatsby-transformer-remark';

export interface ListedPlugin<Options = Record<string, unknown>> {
  name: string;
  /** For a local plugin, it may be a hash of its files. */
  version?: string;
  /** Its folder; empty inside the engine for deferred pages. */
  resolve?: string;
  /** A sub-plugin's exports. */
  module?: unknown;
  pluginOptions: Options;
}

/** The part of Gatsby's store that we read. It is internal, as no API shows other plugins' options. */
export interface GatsbyState {
  flattenedPlugins: ListedPlugin[];
  config: { jsxRuntime?: string };
  program: { directory: string };
  pages: Map<string, { path: string; defer?: boolean }>;
  components: Map<string, { serverData?: boolean; config?: boolean }>;
}

export const stateOf = ({ store }: Pick<NodePluginArgs, 'store'>): GatsbyState =>
  (store.getState as () => GatsbyState)();

export const listed = <Options>(
  { flattenedPlugins }: GatsbyState,
  name: string,
): ListedPlugin<Options>[] =>
  flattenedPlugins.filter((plugin) => plugin.name === name) as ListedPlugin<Options>[];

/** A theme and its site may both list the plugin. The last entry acts for all. */
export const actsForAll = (state: GatsbyState, entry: CodeFencesOptions): boolean =>
  listed(state, PLUGIN).at(-1)?.pluginOptions === entry;

export const isDeferredEngine = (state: GatsbyState): boolean => !listed(state, PLUGIN)[0]?.resolve;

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
