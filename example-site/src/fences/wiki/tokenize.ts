import type { Tokenizer } from 'gatsby-plugin-code-fences/editor';
import { parseLine, styleOf, type Inline, type Span } from './parse';

type Pieces = ReturnType<Tokenizer>;

/** `string`, `number` and `function` take their colours from the site's theme. */
const TYPES = { code: 'string', math: 'number', link: 'function link', hashtag: 'function link' };

function typeOf({ kind, open }: Span): string {
  if (kind !== 'style') return TYPES[kind];
  const { stars, italic, underline } = styleOf(open);
  return [stars && 'bold', italic && 'italic', underline && 'underline'].filter(Boolean).join(' ');
}

const mark = (text: string): Pieces => (text ? [{ type: 'mark', content: [text] }] : []);

const piecesOf = (nodes: Inline[]): Pieces =>
  nodes.flatMap((node) =>
    typeof node === 'string'
      ? [node]
      : [
          ...mark(node.open),
          { type: typeOf(node), content: piecesOf(node.children) },
          ...mark(node.close),
        ],
  );

/** The editor and the preview share a parser, so they cannot disagree. */
export const tokenize: Tokenizer = (text) =>
  text.split('\n').flatMap((line, index) => {
    const { indent, quote, content } = parseLine(line);
    const levels = indent ? [{ type: 'levels', content: [indent] }] : [];
    return [index ? '\n' : '', ...levels, ...mark(quote), ...piecesOf(content)];
  });
