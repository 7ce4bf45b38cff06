import type { NodeHover } from 'twoslash';

/** A page carries every popup, and some of Node's comments run to several screens. */
const MOST_DOC_CHARACTERS = 500;
const MOST_TAG_CHARACTERS = 160;
const SHOWN_TAGS = /^(?:deprecated|param|returns?|throws|default(?:Value)?)$/;

export const shortened = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, most).replace(/\s\S{0,40}$|[\ud800-\udbff]$/, '')}…` : text;

/** One line, with links reduced to their text. */
const plain = (markdown: string): string =>
  markdown
    .replace(/\s+/g, ' ')
    .replace(/\[MDN Reference\]\([^)]*\)/g, '')
    .replace(/\{@link\w* ([^{}]*?) ?\}/g, '$1')
    .replace(/\[([^[\]]*)\]\([^()]*\)/g, '$1')
    .replace(/\*\*([^*]+)\*\*/g, '$1')
    .trim();

/** The start of a doc comment and its main tags, one paragraph a line. */
export function docsOf({ docs = '', tags = [] }: Pick<NodeHover, 'docs' | 'tags'>): string {
  const prose = docs
    .slice(0, MOST_DOC_CHARACTERS * 4)
    .split('```')[0]!
    .split(/\n\s*\n|\n(?=\s*[-*] )/)
    .map(plain)
    .filter(Boolean)
    .join('\n');
  const tagLines = tags
    .filter(([name]) => SHOWN_TAGS.test(name))
    .map(([name, text = '']) => `@${name} ${text.slice(0, MOST_TAG_CHARACTERS * 4)}`)
    .map((line) => shortened(plain(line), MOST_TAG_CHARACTERS));
  return [shortened(prose, MOST_DOC_CHARACTERS), ...tagLines].filter(Boolean).join('\n');
}
