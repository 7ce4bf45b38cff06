import type { Cursor } from '../scanning/cursor.js';
import { markMatches, punctuation, token, type Piece } from '../scanning/pieces.js';
import { scanCommands } from './shell.js';

/** Variables that the shell or the system sets. */
export const ENVIRONMENT = new RegExp(
  String.raw`^\$?(?:(?:BASH|XDG|LC|HIST)[A-Z_]*|COLUMNS|DISPLAY|E?UID|HOME|HOSTNAME|IFS|LANG|` +
    'LINENO|LOGNAME|(?:OLD)?PWD|OPT(?:ARG|IND)|OSTYPE|PATH|PIPESTATUS|PPID|PS[1-4]|RANDOM|REPLY|' +
    'SECONDS|SHELL|SHLVL|TERM|USER)$',
);

const VARIABLE = /\$(?:\w+|[#?*!@$-])/y;
const BRACED = /\$\{(?:[^{}\n]|\{[^{}\n]*\})*\}/y;
const SUBSTITUTION = /\$\(/y;
const BACKTICKS = /`(?:\\[^]|[^`\\])+`/y;
const ARITHMETIC = /\$?\(\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)\)/y;
const SINGLE_QUOTED = /'[^']*'|\$'(?:\\[^]|[^'\\])*'/y;
/** A quote that never closes is an apostrophe or an inch, in a line of output. */
const DOUBLE_QUOTE = /\$?"(?=[^"]*")/y;
const ESCAPE = /\\[abefnrtv\\"]/y;
const TEXT = /\\[^]?|[^][^"\\$`]*/y;

export function scanQuoted(cursor: Cursor): Piece | undefined {
  const open = cursor.take(DOUBLE_QUOTE);
  if (!open) return cursor.takeToken('string', SINGLE_QUOTED);
  return token('string', [open, ...scanExpandedText(cursor, '"'), cursor.advance()]);
}

/** The inside of double quotes, or of a here-document. */
export function scanExpandedText(cursor: Cursor, closer = ''): Piece[] {
  const pieces: Piece[] = [];
  while (cursor.next && cursor.next !== closer) {
    pieces.push(scanExpansion(cursor) ?? cursor.takeToken('entity', ESCAPE) ?? cursor.take(TEXT));
  }
  return pieces;
}

/** What starts with `$` or a backtick. */
export function scanExpansion(cursor: Cursor): Piece | undefined {
  const quoted = cursor.take(BACKTICKS);
  if (quoted)
    return token('variable', ['`', ...scanCommands(cursor.over(quoted.slice(1, -1))), '`']);
  if (cursor.next !== '$') return undefined;

  const name = cursor.take(VARIABLE);
  if (name) return token(ENVIRONMENT.test(name) ? 'environment constant' : 'variable', name);
  const braced = cursor.take(BRACED);
  if (braced) {
    const operator = (text: string): Piece => token('operator', text);
    return token('variable', markMatches(braced, /(:[-=?+]?|##?|%%?|[!/])/, operator));
  }
  const arithmetic = scanArithmetic(cursor);
  if (arithmetic || !cursor.sees(SUBSTITUTION)) return arithmetic;
  return token('variable', [cursor.advance(2), ...scanCommands(cursor, true), cursor.advance()]);
}

export function scanArithmetic(cursor: Cursor): Piece | undefined {
  const text = cursor.take(ARITHMETIC);
  if (!text) return undefined;
  const pieces = markMatches(text, /(\b\d+\b|[-+*/%<>=!&|^?:~]+|[();,])/, (part) =>
    /[();,]/.test(part) ? punctuation(part) : token(/\d/.test(part) ? 'number' : 'operator', part),
  );
  return token('variable', pieces);
}
