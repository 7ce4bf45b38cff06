/*
 * gatsby-plugin-mdx's options and its webpack rule. It compiles a post once in webpack, for the page,
 * and again in queries, for `excerpt` and `tableOfContents`. Both start from the same options.
 */
import type { RuleSetRule, RuleSetUseItem, WebpackOptionsNormalized } from 'webpack';
import { listed, MDX, type GatsbyState, type ListedPlugin } from './gatsby.js';

export interface MdxPluginOptions {
  gatsbyRemarkPlugins?: ListedPlugin[];
  mdxOptions?: { remarkPlugins?: unknown[]; rehypePlugins?: unknown[] };
}

/** The options of each of the plugin's entries. It sees a change to them. */
export const mdxPluginOptions = (state: GatsbyState): MdxPluginOptions[] =>
  listed<MdxPluginOptions>(state, MDX).map(({ pluginOptions }) => pluginOptions);

/** Marks our entry among the site's rehype plugins, of which gatsby-plugin-mdx makes copies. */
const FOR_QUERIES = 'isCodeFencesExcerpt';

/** Adds a rehype plugin after the site's own, to the compiles in queries. */
export function addQueryPlugin(options: MdxPluginOptions, plugin: unknown): void {
  const preset = {
    [FOR_QUERIES]: true,
    plugins: [plugin],
    // The engine for deferred pages gets the options as JSON, where a function would be a fatal `null`.
    toJSON: () => ({ plugins: [] }),
  };
  const { mdxOptions = {} } = options;
  options.mdxOptions = {
    ...mdxOptions,
    rehypePlugins: [...(mdxOptions.rehypePlugins ?? []), preset],
  };
}

export interface ContentsEntry {
  title?: string;
  items?: ContentsEntry[];
}

/** What will be `tableOfContents`, as a rehype plugin's file has it. Empty in other compiles. */
export const tableOfContentsOf = (file: object): ContentsEntry =>
  (file as { data: { meta?: { toc?: ContentsEntry } } }).data.meta?.toc ?? {};

interface MdxLoaderUse {
  loader: string;
  options: { options: { rehypePlugins?: unknown[] } };
}

function isMdxLoader(use: unknown): use is MdxLoaderUse {
  const { loader, options } = (use ?? {}) as Partial<MdxLoaderUse>;
  return /gatsby-mdx-loader(?:\.js)?$/.test(loader ?? '') && typeof options?.options === 'object';
}

/**
 * Adds a rehype plugin after the site's own, to the compile of pages, and says whether the rule was
 * found. Called once all plugins have added their rules, it works in any order of plugins and themes.
 */
export function addRehypePlugin(
  rules: WebpackOptionsNormalized['module']['rules'],
  plugin: unknown,
): boolean {
  let isFound = false;
  for (const rule of rules as (RuleSetRule | undefined)[]) {
    if (!(rule?.test instanceof RegExp) || !rule.test.test('post.mdx')) continue;
    const loaders = rule.use as RuleSetUseItem[] | ((data: object) => RuleSetUseItem[]) | undefined;
    const uses =
      typeof loaders === 'function' ? loaders({ resourceQuery: '', issuer: '' }) : loaders;
    // The rule hands the same options object to every file, and each compiler has its own.
    for (const item of [uses].flat() as unknown[]) {
      if (!isMdxLoader(item)) continue;
      const mdxOptions = item.options.options;
      mdxOptions.rehypePlugins = [
        ...(mdxOptions.rehypePlugins ?? []).filter((entry) => !(FOR_QUERIES in Object(entry))),
        plugin,
      ];
      isFound = true;
    }
  }
  return isFound;
}
