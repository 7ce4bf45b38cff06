import { markMatches, punctuation, token, type Cursor, type Piece } from '../scanning.js';
import type { CommandLine } from './command-line.js';
import { scanCommands } from './shell.js';

const ASSIGNED = /[a-z_][\w.]*(?=(?:\[[^\s[\]]*\])?\+?=)/iy;
const INDEX = /\[[^\s[\]]*\]/y;
const ASSIGNMENT = /\+?=/y;
const IN_WORD = /[^\s;&|<>()]/y;
const CONTINUATION = /\\[ \t]*\n/y;
const BARE = /(?:\\[^\n]|[^])(?:\\(?![ \t]*\n).|[^\s;&|<>()'"`$\\])*/y;
const DEFINITION = /[ \t]*\([ \t]*\)/y;
const OPTION = /^(--?\w[\w.:-]*)(=?)/;
const BUILTIN = new RegExp(
  '^(?:[.:]|alias|bind|break|builtin|caller|cd|command|continue|declare|echo|enable|eval|exec|' +
    'exit|export|getopts|hash|help|let|local|logout|mapfile|printf|pwd|read|readarray|readonly|' +
    'return|set|shift|shopt|source|test|times|trap|type|typeset|ulimit|umask|unalias|unset)$',
);

/** Scans up to white space or an operator. It always takes a character, so callers' loops end. */
export function scanWord(cursor: Cursor, line: CommandLine): Piece[] {
  const assigned = cursor.take(ASSIGNED);
  if (assigned) {
    const name = ENVIRONMENT.test(assigned) ? [token('environment constant', assigned)] : assigned;
    line.isRedirected = false;
    const left = [token('assign-left variable', name), cursor.take(INDEX)];
    const sign = token('operator', cursor.take(ASSIGNMENT));
    if (cursor.next === '(') line.place = 'array';
    return [...left, sign, ...scanParts(cursor).flatMap(valuePieces)];
  }

  const start = cursor.position;
  const parts = scanParts(cursor);
  const word = cursor.text.slice(start, cursor.position);
  if (!word) return [cursor.advance()];
  if (/^(?:command|function-name)$/.test(line.place) && cursor.sees(DEFINITION)) {
    line.place = 'command';
    line.awaitsCommand = true;
    return [token('function-name function', parts), ...bracketPieces(cursor.take(DEFINITION))];
  }
  // An option leaves a command to come: `sudo -E make`.
  if (OPTION.test(word) && typeof parts[0] === 'string') {
    const [whole, name, sign] = OPTION.exec(parts[0])!;
    const value = [parts[0].slice(whole.length), ...parts.slice(1)];
    if (line.place === 'command' && !/^-[EHin0]$/.test(word)) line.passWord(word);
    return [token('parameter variable', name!), token('operator', sign!), ...value];
  }
  const type = line.isRedirected ? undefined : typeOfWord(word, line);
  line.passWord(word);
  if (!type) return parts.length === 1 ? parts.flatMap(valuePieces) : parts;
  return parts.map((part) => (typeof part === 'string' ? token(type, part) : part));
}

function scanParts(cursor: Cursor): Piece[] {
  const parts: Piece[] = [];
  while (cursor.sees(IN_WORD) && !cursor.sees(CONTINUATION)) {
    parts.push(scanQuoted(cursor) ?? scanExpansion(cursor) ?? cursor.take(BARE));
  }
  return parts;
}

function typeOfWord(word: string, line: CommandLine): string | undefined {
  if (line.isKeyword(word)) return 'keyword';
  if (/^(?:[=!]=?|=~)$/.test(word)) return 'operator';
  if (line.place === 'loop-variable') return 'for-or-select variable';
  if (line.place === 'function-name') return 'function-name function';
  if (line.place !== 'command' || word === 'true' || word === 'false') return undefined;
  if (BUILTIN.test(word)) return 'builtin class-name';
  // Not the lines of a directory tree, nor the ticks and numbers of output.
  return /^[\w./~$@"'\\]/.test(word) && /[a-z]/i.test(word) ? 'function' : undefined;
}

const bracketPieces = (text: string): Piece[] => markMatches(text, /([()[\]{}])/, punctuation);

function valuePieces(part: Piece): Piece[] {
  if (typeof part !== 'string') return [part];
  if (/^\d+(?:\.\d+)?$/.test(part)) return [token('number', part)];
  return part === 'true' || part === 'false' ? [token('boolean', part)] : bracketPieces(part);
}

/** Variables that the shell or the system sets. */
const ENVIRONMENT = new RegExp(
  String.raw`^\$?(?:(?:BASH|XDG|LC|HIST)[A-Z_]*|COLUMNS|DISPLAY|E?UID|HOME|HOSTNAME|IFS|LANG|` +
    'LINENO|LOGNAME|(?:OLD)?PWD|OPT(?:ARG|IND)|OSTYPE|PATH|PIPESTATUS|PPID|PS[1-4]|RANDOM|REPLY|' +
    'SECONDS|SHELL|SHLVL|TERM|USER)$',
);

const VARIABLE = /\$(?:\w+|[#?*!@$-])/y;
const BRACED = /\$\{(?:[^{}]|\{[^{}]*\})*\}/y;
const SUBSTITUTION = /\$\(/y;
const BACKTICKS = /`(?:\\[^]|[^`\\])+`/y;
const ARITHMETIC = /\$?\(\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)\)/y;
const SINGLE_QUOTED = /'[^']*'|\$'(?:\\[^]|[^'\\])*'/y;
/** A quote that never closes is an apostrophe or an inch, in a line of output. */
const DOUBLE_QUOTE = /\$?"(?=[^"]*")/y;
const ESCAPE = /\\[abefnrtv\\"]/y;
const TEXT = /\\[^]?|[^][^"\\$`]*/y;

function scanQuoted(cursor: Cursor): Piece | undefined {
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
function scanExpansion(cursor: Cursor): Piece | undefined {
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
