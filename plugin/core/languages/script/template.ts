import { MaskedText, token, type Cursor, type Piece } from '../scanning.js';
import type { Dialect } from './dialect.js';
import { scanScript } from './script.js';

const TEXT = /(?:\\[^]?|\$(?!\{)|[^`\\$])+/y;

const CALL = String.raw`\((?:[^()\x60]|\([^()\x60]*\))*\)`;
const STYLED = String.raw`styled(?:\s*\.\w+|${CALL}|<[^<>\x60]*>)*`;
const after = (tag: string): RegExp => new RegExp(String.raw`(?<=(?:${tag})\s*)`, 'y');

/** What stands before a template that holds another language. */
const TAGS = Object.entries({
  css: after(String.raw`\b(?:${STYLED}|css(?:\.global|\.resolve)?|createGlobalStyle|keyframes)`),
  html: after(String.raw`\bhtml|\.(?:inner|outer)HTML\s*\+?=`),
  svg: after(String.raw`\bsvg`),
  graphql: after(String.raw`\b(?:gql|graphql(?:\.experimental)?)`),
});

/** Scans a template literal, from its opening backtick to its closing one. */
export function scanTemplate(cursor: Cursor, dialect: Dialect, isTagged: boolean): Piece {
  const [language] = TAGS.find(([, tag]) => cursor.sees(tag)) ?? [];
  const backtick = (): Piece => token('template-punctuation string', cursor.advance());
  const open = backtick();
  const parts: Piece[] = [];
  while (cursor.next && cursor.next !== '`') {
    parts.push(cursor.take(TEXT) || scanInterpolation(cursor, dialect));
  }
  const content = language
    ? [token(`${language} language-${language}`, embedded(parts, language, cursor))]
    : parts.map((part) => (typeof part === 'string' ? token('string', part) : part));
  // Comment directives count in a tagged template, whose text is code in some language.
  return token(isTagged && !language ? 'template-string tagged' : 'template-string', [
    open,
    ...content,
    backtick(),
  ]);
}

function scanInterpolation(cursor: Cursor, dialect: Dialect): Piece {
  const type = 'interpolation-punctuation punctuation';
  const open = token(type, cursor.advance(2));
  const inside = scanScript(cursor, dialect, true);
  return token('interpolation', [open, ...inside, token(type, cursor.advance())]);
}

function embedded(parts: readonly Piece[], language: string, { embed }: Cursor): Piece[] {
  const masked = new MaskedText();
  for (const part of parts) {
    if (typeof part === 'string') masked.addText(part);
    else masked.addWord([part]);
  }
  return masked.parse((code) => embed(language, code));
}
