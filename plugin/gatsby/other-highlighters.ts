/* The plugins that would take fences before we do. Those for diagrams and math are not among them. */
import type { InlineCodeStyle } from '../compiler/fence/types.js';
import { listed, MARKDOWN, MDX, type GatsbyState, type ListedPlugin } from './plugin-list.js';

const GATSBY_HIGHLIGHTER =
  /remark-(?:prism|vscode|shiki|highlight(?:s|js|-code)?$|twoslash|torchlight|tree-sitter)/;
/** These only dress a highlighter's blocks, and would double our title or Copy. */
const GATSBY_COMPANION = /remark-(?:code-(?:titles?|buttons|header|label)|prismjs-)/;

/** A unified plugin is only a function, often without a name, so its source must tell too. */
const UNIFIED_HIGHLIGHTERS: [name: string, sign: RegExp][] = [
  ['rehype-pretty-code', /^rehypePrettyCode/],
  ['Expressive Code', /^re\w+ExpressiveCode/],
  ['rehype-highlight', /^rehypeHighlight\b/],
  ['rehype-starry-night', /^rehypeStarryNight/],
  ['Shiki', /^re\w+(?:Shiki|Twoslash)/],
  ['a Prism plugin', /^re\w+Prism|\brefractor\b|transformInlineCode/],
  ['a highlight.js plugin', /\b(?:hljs|lowlight)\b/],
];
const UNIFIED_COMPANION = /^re\w+(?:CodeTitles?|MdxCode(?:Props|Meta))\b|['"]remark-code-title['"]/;

export interface OtherPlugin {
  /** Absent for a companion, which takes no fences. */
  highlighter: string | undefined;
  parent: typeof MDX | typeof MARKDOWN;
  /** What it did to inline code. */
  inlineCode?: InlineCodeStyle;
  switchOff: () => void;
}

interface ParentOptions {
  plugins?: ListedPlugin[];
  gatsbyRemarkPlugins?: ListedPlugin[];
  mdxOptions?: { remarkPlugins?: unknown[]; rehypePlugins?: unknown[] };
}

export function findOtherPlugins(state: GatsbyState): OtherPlugin[] {
  return ([MDX, MARKDOWN] as const).flatMap((parent) =>
    listed<ParentOptions>(state, parent).flatMap(
      ({ pluginOptions: { plugins, gatsbyRemarkPlugins, mdxOptions } }) => [
        ...inList(plugins, parent, recogniseGatsbyPlugin),
        ...inList(gatsbyRemarkPlugins, parent, recogniseGatsbyPlugin),
        ...inList(mdxOptions?.remarkPlugins, parent, recogniseUnifiedPlugin),
        ...inList(mdxOptions?.rehypePlugins, parent, recogniseUnifiedPlugin),
      ],
    ),
  );
}

type Recognised = Pick<OtherPlugin, 'highlighter' | 'inlineCode'> | undefined;

function inList<Entry>(
  list: Entry[] = [],
  parent: OtherPlugin['parent'],
  recognise: (entry: Entry) => Recognised,
): OtherPlugin[] {
  return list.flatMap((entry) => {
    const found = recognise(entry);
    return found
      ? [{ ...found, parent, switchOff: () => void list.splice(list.indexOf(entry), 1) }]
      : [];
  });
}

function recogniseGatsbyPlugin({ name, pluginOptions }: ListedPlugin): Recognised {
  if (GATSBY_COMPANION.test(name)) return { highlighter: undefined };
  if (!GATSBY_HIGHLIGHTER.test(name)) return undefined;
  const {
    classPrefix = 'language-',
    inlineCodeMarker,
    noInlineHighlight,
  } = pluginOptions as {
    classPrefix?: string;
    inlineCodeMarker?: string | null;
    noInlineHighlight?: boolean;
  };
  const dressesInlineCode = name === 'gatsby-remark-prismjs' && !noInlineHighlight;
  const inlineCode = {
    className: `${classPrefix}text`,
    languageMarker: inlineCodeMarker || undefined,
  };
  return { highlighter: name, inlineCode: dressesInlineCode ? inlineCode : undefined };
}

function recogniseUnifiedPlugin(entry: unknown): Recognised {
  const plugin: unknown = Array.isArray(entry) ? entry[0] : entry;
  if (typeof plugin !== 'function') return undefined;
  const text = `${plugin.name} ${String(plugin)}`;
  if (UNIFIED_COMPANION.test(text)) return { highlighter: undefined };
  const [highlighter] = UNIFIED_HIGHLIGHTERS.find(([, sign]) => sign.test(text)) ?? [];
  return highlighter ? { highlighter } : undefined;
}
