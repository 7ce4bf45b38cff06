import { SCRIPT } from '../markup/attributes.js';
import { scanJsxComment } from '../markup/frameworks.js';
import { HTML_COMMENT, scanTag, TAG_START } from '../markup/tag.js';
import { Cursor } from '../scanning/cursor.js';
import { Patchwork } from '../scanning/patchwork.js';
import { token, type Embed, type Parser, type Piece } from '../scanning/pieces.js';
import { JSX } from '../script/dialect.js';
import { jsxSyntax } from '../script/jsx.js';
import { scanBraces } from '../script/script.js';
import { scanFence } from './fence.js';

const FRONT_MATTER = /\s*---\n(?:[^]*?\n)?---(?=\n|$)/y;
const REST_OF_LINE = /[^\n]*/y;

/** `prose` is Prism's grammar, which gets all but the fences and what `scanLine` keeps from it. */
function parseLines(
  cursor: Cursor,
  prose: Parser,
  scanLine: (cursor: Cursor, patchwork: Patchwork) => void,
): Piece[] {
  const patchwork = new Patchwork();
  patchwork.addText(cursor.take(FRONT_MATTER));
  while (cursor.next) {
    const fence = scanFence(cursor);
    if (fence) patchwork.addWord(fence);
    else scanLine(cursor, patchwork);
    patchwork.addText(cursor.advance());
  }
  return patchwork.parse(prose);
}

export const parseMarkdown = (code: string, embed: Embed, prose: Parser): Piece[] =>
  parseLines(new Cursor(code, embed), prose, (cursor, patchwork) =>
    patchwork.addText(cursor.take(REST_OF_LINE)),
  );

export const parseMdx = (code: string, embed: Embed, prose: Parser): Piece[] =>
  parseLines(new Cursor(code, embed), prose, scanMdxLine);

/** Up to a blank line, unless what follows that is indented or closes a bracket. */
const STATEMENTS = /(?:import|export)[ {*].*(?:\n.+|\n+(?=\n[ \t)}\]]))*/y;
const INDENT = /[ \t]+/y;
const PROSE = /\\.|(`+)(?!`).{1,500}?(?<!`)\1(?!`)|`+|[^\n][^\n\\`<{]*/y;
/** `## Title {#id}`, which several tools allow. */
const HEADING_ID = /\{#[\w-]+\}/y;

function scanMdxLine(cursor: Cursor, patchwork: Patchwork): void {
  const statements = cursor.take(STATEMENTS);
  if (statements) return patchwork.addWord([token('script', cursor.embed('jsx', statements))]);
  // MDX has no indented code.
  if (cursor.sees(INDENT)) patchwork.addUnseen([cursor.take(INDENT)]);

  while (cursor.next && cursor.next !== '\n') {
    const piece = scanJsx(cursor);
    if (piece) patchwork.addWord([piece]);
    else patchwork.addText(cursor.take(PROSE));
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
