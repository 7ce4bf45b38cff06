import { addressOfHashtag, addressOfLink } from './links';

/** Its source is `open`, its children and `close`. Only a style has children other than one string. */
export interface Span {
  kind: 'style' | 'code' | 'math' | 'link' | 'hashtag';
  open: string;
  children: Inline[];
  close: string;
  href?: string;
}

export type Inline = string | Span;

export interface Line {
  /** One character for each level of an item. */
  indent: string;
  quote: string;
  content: Inline[];
}

/** Deeper styles stay text, so that no input can overflow the stack of what walks the tree. */
const MOST_NESTED = 16;

/** Each repetition stops at its own opening character, which keeps the time linear. */
const PIECE = new RegExp(
  [
    /(?<code>`[^`]+`)/,
    // As in Pandoc, so that "$5 or $6" is no formula.
    /(?<math>\$(?!\s)[^$]+(?<!\s)\$(?!\d))/,
    /(?<style>\[[*/_]+ )/,
    /(?<link>\[(?![\s*/_])[^[\]`]+\])/,
    /(?<hashtag>(?<![^\s(])#[\p{L}\p{N}][\p{L}\p{M}\p{N}_-]*)/u,
    /[[\]]/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gu',
);

function leafOf({ 0: source, groups = {} }: RegExpExecArray): Inline {
  const inner = source.slice(1, -1);
  const marked = { open: source[0]!, children: [inner], close: source.at(-1)! };
  if (groups.code) return { kind: 'code', ...marked };
  if (groups.math) return { kind: 'math', ...marked };
  if (groups.hashtag) {
    const href = addressOfHashtag(source.slice(1));
    return { kind: 'hashtag', open: '', children: [source], close: '', href };
  }
  const href = groups.link && addressOfLink(inner);
  return href ? { kind: 'link', ...marked, href } : source;
}

/** What is not closed on its line is text. */
function parseInline(text: string): Inline[] {
  const nodes: Inline[] = [];
  /** Where in `nodes` each bracket stands that is still open. */
  const openers: { index: number; isStyle: boolean }[] = [];
  let styles = 0;
  let end = 0;
  for (const match of text.matchAll(PIECE)) {
    const [source] = match;
    if (match.index > end) nodes.push(text.slice(end, match.index));
    end = match.index + source.length;

    if (source === '[' || match.groups?.style) {
      const isStyle = source !== '[' && styles < MOST_NESTED;
      if (isStyle) styles++;
      openers.push({ index: nodes.length, isStyle });
    }
    const closed = source === ']' ? openers.pop() : undefined;
    if (closed?.isStyle) {
      styles--;
      const [open, ...children] = nodes.splice(closed.index);
      nodes.push({ kind: 'style', open: open as string, children, close: source });
    } else nodes.push(leafOf(match));
  }
  if (end < text.length) nodes.push(text.slice(end));
  return nodes;
}

export function parseLine(line: string): Line {
  const [start, indent = '', quote = ''] = /^([ \t\u3000]*)(> |>$)?/.exec(line)!;
  return { indent, quote, content: parseInline(line.slice(start.length)) };
}

export const sourceOf = (nodes: Inline[]): string =>
  nodes
    .map((node) =>
      typeof node === 'string' ? node : node.open + sourceOf(node.children) + node.close,
    )
    .join('');

export interface Style {
  /** 1 is bold, 2 larger and 3 largest. */
  stars: number;
  italic: boolean;
  underline: boolean;
}

/** The style of marks such as `*` and `/`, in any order. */
export const styleOf = (marks: string): Style => ({
  stars: Math.min(3, marks.split('*').length - 1),
  italic: marks.includes('/'),
  underline: marks.includes('_'),
});
