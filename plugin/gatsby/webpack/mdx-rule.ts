/*
 * The one place that leans on the inside of gatsby-plugin-mdx: its webpack rule. Changing the rule
 * once all plugins have had their say works in any plugin order and from any theme, and keeps the
 * compile step out of the compiles behind `excerpt` and `tableOfContents`.
 */
import type { RuleSetRule, RuleSetUseItem, WebpackOptionsNormalized } from 'webpack';
import { isExcerptPlugin } from '../excerpts.js';

interface MdxLoaderUse {
  loader: string;
  options: { options: { rehypePlugins?: unknown[] } };
}

function isMdxLoader(use: unknown): use is MdxLoaderUse {
  const { loader, options } = (use ?? {}) as Partial<MdxLoaderUse>;
  return /gatsby-mdx-loader(?:\.js)?$/.test(loader ?? '') && typeof options?.options === 'object';
}

/** Adds a rehype plugin after the site's own. Says whether the rule was found. */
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
        ...(mdxOptions.rehypePlugins ?? []).filter((entry) => !isExcerptPlugin(entry)),
        plugin,
      ];
      isFound = true;
    }
  }
  return isFound;
}
