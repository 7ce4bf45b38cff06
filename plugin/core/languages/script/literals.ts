import type { Cursor } from '../scanning/cursor.js';
import { token, type Piece } from '../scanning/pieces.js';
import type { Context } from './dialect.js';

/** One that is left open ends with its line. */
const STRING = /"(?:\\[^]|[^"\\\n])*"?|'(?:\\[^]|[^'\\\n])*'?/y;
const NUMBER = /(?:0[box][\da-f_]+|(?:\d[\d_]*(?:\.(?!\.)[\d_]*)?|\.\d[\d_]*)(?:e[+-]?\d+)?)n?/iy;
/** The rest of `2xl` or `10px`, which are no numbers. */
const WORD_END = /[\w$]+/y;
/** The bounds keep a long line of unclosed ones from being read again at each slash. */
const REGEX = /\/(?:\\.|\[(?:\\.|[^\]\\\n]){0,500}\]|[^/\\[\n]){1,2000}\/[dgimsuvy]*(?![\w$])/y;
const SLASH_AND_TEXT = /\/\S/y;
const BEFORE_COLON = /\s*:/y;

/** Whether the name or string that the cursor has just passed is the key of an object. */
export const isKey = (cursor: Cursor, { previous, startsLine }: Context): boolean =>
  (previous === '{' || previous === ',' || (startsLine && previous !== '?')) &&
  cursor.sees(BEFORE_COLON);

/** A string, a number or a regular expression. */
export function scanLiteral(cursor: Cursor, context: Context): Piece | undefined {
  const { next } = cursor;
  if (next === '/') return scanRegex(cursor, context);
  if (next === '"' || next === "'") {
    const string = cursor.take(STRING);
    return token(isKey(cursor, context) ? 'string-property property' : 'string', string);
  }
  const number = cursor.take(NUMBER);
  if (!number) return undefined;
  return cursor.sees(WORD_END) ? number + cursor.take(WORD_END) : token('number', number);
}

function scanRegex(cursor: Cursor, context: Context): Piece | undefined {
  const mayBeRegex = context.expectsValue || (context.startsLine && cursor.sees(SLASH_AND_TEXT));
  const regex = mayBeRegex && context.previous !== '<' && cursor.take(REGEX);
  if (!regex) return undefined;
  const end = regex.lastIndexOf('/');
  return token('regex', [
    token('regex-delimiter', '/'),
    token('regex-source language-regex', regex.slice(1, end)),
    token('regex-delimiter', '/'),
    token('regex-flags', regex.slice(end + 1)),
  ]);
}
