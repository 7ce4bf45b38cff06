import type { Cursor } from '../scanning/cursor.js';
import { Patchwork } from '../scanning/patchwork.js';
import { markMatches, punctuation, safeClasses, token, type Piece } from '../scanning/pieces.js';

/** Indentation, the signs of quotes, and a list's marker. */
const MARGIN = String.raw`[ \t>]*(?:(?:[-*+]|\d+[.)])[ \t]+)?`;
const OPENER = new RegExp(String.raw`(${MARGIN})(\x60{3,}(?=[^\x60\n]*$)|~{3,})(.*)`, 'my');
const LINE = /\n[^\n]*/y;
const QUOTED_LINE = /\n[ \t]*>/y;
const LANGUAGE = /^\s*\{?\.?([\w#+-]+)/;

const marginPieces = (margin: string): Piece[] =>
  markMatches(margin, /(\S+)/, (sign) =>
    token(sign.includes('>') ? 'blockquote punctuation' : 'list punctuation', sign),
  );

/** A fence that opens on the line at whose start the cursor is, in the colours of its language. */
export function scanFence(cursor: Cursor): Piece[] | undefined {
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
  const body = new Patchwork();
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
