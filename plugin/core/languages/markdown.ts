import { scanJsxComment } from './markup/frameworks.js';
import { HTML_COMMENT, scanTag, SCRIPT, TAG_START } from './markup/tag.js';
import {
  Cursor,
  markMatches,
  MaskedText,
  punctuation,
  safeClasses,
  token,
  type Embed,
  type Parser,
  type Piece,
} from './scanning.js';
import { JSX } from './script/dialect.js';
import { jsxSyntax } from './script/jsx.js';
import { scanBraces } from './script/script.js';

const FRONT_MATTER = /\s*---\n(?:[^]*?\n)?---(?=\n|$)/y;
const REST_OF_LINE = /[^\n]*/y;

/** Masks the fences and whatever `scanLine` colours, and gives the rest to `prose`, Prism's grammar. */
function parseLines(
  cursor: Cursor,
  prose: Parser,
  scanLine: (cursor: Cursor, masked: MaskedText) => void,
): Piece[] {
  const masked = new MaskedText();
  masked.addText(cursor.take(FRONT_MATTER));
  while (cursor.next) {
    const fence = scanFence(cursor);
    if (fence) masked.addWord(fence);
    else scanLine(cursor, masked);
    masked.addText(cursor.advance());
  }
  return masked.parse(prose);
}

export const parseMarkdown = (code: string, embed: Embed, prose: Parser): Piece[] =>
  parseLines(new Cursor(code, embed), prose, (cursor, masked) =>
    masked.addText(cursor.take(REST_OF_LINE)),
  );

export const parseMdx = (code: string, embed: Embed, prose: Parser): Piece[] =>
  parseLines(new Cursor(code, embed), prose, scanMdxLine);

/** Imports and exports end at a blank line, unless the next line is indented or closes a bracket. */
const STATEMENTS = /(?:import|export)[ {*].*(?:\n.+|\n+(?=\n[ \t)}\]]))*/y;
const INDENT = /[ \t]+/y;
const PROSE = /\\.|(`+)(?!`).{1,500}?(?<!`)\1(?!`)|`+|[^\n][^\n\\`<{]*/y;
/** `## Title {#id}`, which several tools allow. */
const HEADING_ID = /\{#[\w-]+\}/y;

function scanMdxLine(cursor: Cursor, masked: MaskedText): void {
  const statements = cursor.take(STATEMENTS);
  if (statements) return masked.addWord([token('script', cursor.embed('jsx', statements))]);
  // MDX has no indented code.
  if (cursor.sees(INDENT)) masked.addUnseen([cursor.take(INDENT)]);

  while (cursor.next && cursor.next !== '\n') {
    const piece = scanJsx(cursor);
    if (piece) masked.addWord([piece]);
    else masked.addText(cursor.take(PROSE));
  }
}

function scanJsx(cursor: Cursor): Piece | undefined {
  if (cursor.sees(TAG_START) && !cursor.sees(/<\w+:\/\//y)) {
    return scanTag(cursor, jsxSyntax(cursor, JSX)).piece;
  }
  if (cursor.next !== '{' || cursor.sees(HEADING_ID)) {
    return cursor.takeToken('comment', HTML_COMMENT);
  }
  return scanJsxComment(cursor) ?? token(SCRIPT, scanBraces(cursor, JSX));
}

/** Indentation, the `>` of block quotes, and a list's marker. */
const MARGIN = String.raw`[ \t>]*(?:(?:[-*+]|\d+[.)])[ \t]+)?`;
const OPENER = new RegExp(String.raw`(${MARGIN})(\x60{3,}(?=[^\x60\n]*$)|~{3,})(.*)`, 'my');
const LINE = /\n[^\n]*/y;
const QUOTED_LINE = /\n[ \t]*>/y;
const LANGUAGE = /^\s*\{?\.?([\w#+-]+)/;

const marginPieces = (margin: string): Piece[] =>
  markMatches(margin, /(\S+)/, (sign) =>
    token(sign.includes('>') ? 'blockquote punctuation' : 'list punctuation', sign),
  );

/** At the start of a line, scans a fence if one opens there, and colours it in its own language. */
function scanFence(cursor: Cursor): Piece[] | undefined {
  OPENER.lastIndex = cursor.position;
  const [opening, margin = '', fence = '', info = ''] = OPENER.exec(cursor.text) ?? [];
  if (!opening) return undefined;
  cursor.advance(opening.length);

  const quotes = margin.split('>').length - 1;
  const quoteSigns = new RegExp(String.raw`^(?:[ \t]*>){0,${quotes}}`);
  // A fence that is indented well beyond this one is a part of the code.
  const closer = new RegExp(
    String.raw`^[ \t]{0,${margin.length + 3}}${fence[0]}{${fence.length},}\s*$`,
  );
  const body = new MaskedText();
  let closing: Piece[] = [];
  let firstBreak = '';

  while (!closing.length && cursor.sees(quotes ? QUOTED_LINE : LINE)) {
    const line = cursor.take(LINE).slice(1);
    const signs = quoteSigns.exec(line)![0];
    const text = line.slice(signs.length);
    if (closer.test(text)) {
      closing = ['\n', ...marginPieces(signs), ...markMatches(text, /(\S+)/, punctuation)];
      continue;
    }
    body.addText(firstBreak);
    firstBreak = '\n';
    if (signs) body.addUnseen(marginPieces(signs));
    body.addText(text);
  }

  const language = LANGUAGE.exec(info)?.[1]!.toLowerCase() ?? '';
  const name = language.replace('#', 'sharp').replace('++', 'pp');
  // Directives look for `code-block`, and leave what is in it as written.
  const block = token(
    safeClasses(name ? `code-block language-${name}` : 'code-block'),
    body.parse((code) => cursor.embed(language.replace(/^diff-.*/, 'diff'), code)),
  );
  const head = [punctuation(fence), token('code-language', info)];
  return [...marginPieces(margin), token('code', [...head, firstBreak, block, ...closing])];
}
