/*
 * The plugins that would take fences before we do, which `takeOver` switches off. A plugin counts as
 * one only by the exact name of its package. Those for diagrams and math are not among them.
 */
import type { InlineCodeStyle } from '../compiler/fence/types.js';
import { mdxPluginOptions } from './internals/gatsby-plugin-mdx.js';
import { transformerPlugins } from './internals/gatsby-transformer-remark.js';
import { MARKDOWN, MDX, type GatsbyState, type ListedPlugin } from './internals/gatsby.js';
import { packagesOf } from './internals/v8.js';

const HIGHLIGHTERS = new Set([
  'gatsby-remark-highlight-code',
  'gatsby-remark-highlightjs',
  'gatsby-remark-highlights',
  'gatsby-remark-prismjs',
  'gatsby-remark-shiki',
  'gatsby-remark-shiki-twoslash',
  'gatsby-remark-torchlight',
  'gatsby-remark-tree-sitter',
  'gatsby-remark-twoslash',
  'gatsby-remark-vscode',

  '@leafac/rehype-shiki',
  '@mapbox/rehype-prism',
  '@shikijs/rehype',
  '@stefanprobst/rehype-shiki',
  '@stefanprobst/remark-shiki',
  'rehype-expressive-code',
  'rehype-highlight',
  'rehype-pretty-code',
  'rehype-prism',
  'rehype-prism-plus',
  'rehype-shiki',
  'rehype-shikiji',
  'rehype-starry-night',
  'remark-expressive-code',
  'remark-highlight.js',
  'remark-prism',
  'remark-shiki-twoslash',
]);

/** These only add to a highlighter's blocks, and would double our title or Copy. */
const COMPANIONS = new Set([
  'gatsby-remark-code-buttons',
  'gatsby-remark-code-header',
  'gatsby-remark-code-titles',
  'gatsby-remark-prismjs-copy-button',
  'gatsby-remark-prismjs-title',

  'rehype-code-titles',
  'rehype-mdx-code-props',
  'remark-code-title',
  'remark-code-titles',
  'remark-flexible-code-titles',
  'remark-mdx-code-meta',
]);

/** In the words of a plugin's name. Whole words only: Prisma and Prismic are not Prism. */
const SUSPECT_NAME =
  /\b(?:prism(?:js)?|shiki(?:js|ji)?|hljs|highlight ?js|twoslash|torchlight|vscode|starry night|(?:pretty|expressive|highlight) code|(?:code|syntax) highlight\w*|code (?:titles?|buttons?|headers?|labels?))\b/;
const SUSPECT_SOURCE = /\b(?:hljs|lowlight|refractor|shiki|Prism)\b/;
/** The source of every unified plugin above has one of these. Others are spared the slow look-up. */
const MAY_HANDLE_CODE = /code|highlight|prism|shiki|lang|hljs|lowlight|refractor/i;

export interface OtherPlugin {
  /** Its package; for a function of the site's own, the function's name. */
  name: string;
  /** A `suspect` only resembles the other two, and is never switched off. */
  kind: 'highlighter' | 'companion' | 'suspect';
  parent: typeof MDX | typeof MARKDOWN;
  /** What it did to inline code. */
  inlineCode?: InlineCodeStyle;
  switchOff: () => void;
}

export function findOtherPlugins(state: GatsbyState): OtherPlugin[] {
  const inMdx = mdxPluginOptions(state).flatMap(({ gatsbyRemarkPlugins = [], mdxOptions }) => [
    ...findGatsbyPlugins(gatsbyRemarkPlugins),
    ...findUnifiedPlugins([mdxOptions?.remarkPlugins, mdxOptions?.rehypePlugins]),
  ]);
  const inMarkdown = transformerPlugins(state).flatMap(findGatsbyPlugins);
  return [
    ...inMdx.map((found): OtherPlugin => ({ ...found, parent: MDX })),
    ...inMarkdown.map((found): OtherPlugin => ({ ...found, parent: MARKDOWN })),
  ];
}

type Found = Omit<OtherPlugin, 'parent'>;

function kindOf(name: string): OtherPlugin['kind'] | undefined {
  if (HIGHLIGHTERS.has(name)) return 'highlighter';
  return COMPANIONS.has(name) ? 'companion' : undefined;
}

const hasSuspectName = (name: string): boolean =>
  SUSPECT_NAME.test(name.replace(/(?<=[a-z])(?=[A-Z])|[\W_]+/g, ' ').toLowerCase());

const removerOf = (list: unknown[], entry: unknown) => (): void => {
  if (list.includes(entry)) list.splice(list.indexOf(entry), 1);
};

function findGatsbyPlugins(list: ListedPlugin[]): Found[] {
  return list.flatMap((entry) => {
    const { name } = entry;
    const kind = kindOf(name) ?? (hasSuspectName(name) && 'suspect');
    if (!kind) return [];
    return { name, kind, inlineCode: inlineCodeOf(entry), switchOff: removerOf(list, entry) };
  });
}

interface PrismjsOptions {
  classPrefix?: string;
  inlineCodeMarker?: string | null;
  noInlineHighlight?: boolean;
}

function inlineCodeOf({ name, pluginOptions }: ListedPlugin): InlineCodeStyle | undefined {
  if (name !== 'gatsby-remark-prismjs') return undefined;
  const options: PrismjsOptions = pluginOptions;
  const { classPrefix = 'language-', inlineCodeMarker, noInlineHighlight } = options;
  if (noInlineHighlight) return undefined;
  return { className: `${classPrefix}text`, languageMarker: inlineCodeMarker || undefined };
}

interface UnifiedEntry {
  plugin: { name: string };
  /** The function's name and source. */
  text: string;
  switchOff: () => void;
}

/** An entry of unified's is a function, a function with its options, or a preset of more entries. */
function unifiedEntries(list: unknown): UnifiedEntry[] {
  if (!Array.isArray(list)) return [];
  return list.flatMap((entry: unknown) => {
    const plugin: unknown = Array.isArray(entry) ? entry[0] : entry;
    if (typeof plugin !== 'function')
      return unifiedEntries((plugin as { plugins?: unknown } | null)?.plugins);
    // `[plugin, false]` is off already.
    if (Array.isArray(entry) && entry[1] === false) return [];
    return { plugin, text: `${plugin.name} ${String(plugin)}`, switchOff: removerOf(list, entry) };
  });
}

function findUnifiedPlugins(lists: unknown[]): Found[] {
  const entries = lists
    .flatMap(unifiedEntries)
    .filter(({ plugin, text }) => MAY_HANDLE_CODE.test(text) || hasSuspectName(plugin.name));
  const packages = packagesOf(entries.map(({ plugin }) => plugin));
  return entries.flatMap(({ plugin, text, switchOff }, index): Found | [] => {
    const origin = packages[index] ?? '';
    const kind = kindOf(origin);
    if (kind) return { name: origin, kind, switchOff };
    // A function of the site's own has the site for its package, whose name says nothing of it.
    const isPluginPackage = /(?:^|\/)re(?:mark|hype)\b/.test(origin);
    const name = isPluginPackage ? origin : plugin.name || 'a function with no name';
    const isSuspect = [name, plugin.name].some(hasSuspectName) || SUSPECT_SOURCE.test(text);
    return isSuspect ? { name, kind: 'suspect', switchOff } : [];
  });
}
