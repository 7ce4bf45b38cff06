import { markMatches, punctuation, token, type Cursor, type Piece } from '../scanning.js';
import {
  NAME,
  PARENTHESES,
  sticky,
  TYPE_ARGUMENTS,
  TYPESCRIPT,
  type Context,
  type Dialect,
} from './dialect.js';
import { scanScript } from './script.js';

const WORD = sticky(`#?${NAME}`);
const DECORATOR = sticky(`@${NAME}`);
const MEMBERS = sticky(String.raw`(?:\.${NAME})+`);
const ANGLES = sticky(TYPE_ARGUMENTS);
const ANGLES_OF_CALL = sticky(String.raw`${TYPE_ARGUMENTS}(?=\s*\()`);
const BEFORE_CALL = /\s*(?:\.\s*(?:apply|bind|call)\s*)?\(/y;
const BEFORE_ARROW = /\s*=>/y;
const BEFORE_PROTOTYPE = /\.(?:prototype|constructor)\b/y;
const BEFORE_FUNCTION = sticky(
  String.raw`\s*[=:]\s*(?:async\b\s*)?(?:function\b|(?:(?:${TYPE_ARGUMENTS})?${PARENTHESES}|${NAME})\s*=>)`,
);

const CONSTANT = /^[A-Z](?:[A-Z_]|\dx?)*$/;
const BUILTIN =
  /^(?:Array|Function|Promise|any|boolean|console|never|number|string|symbol|unknown)$/;
const INTRODUCES_CLASS = /^(?:class|extends|implements|instanceof|interface|new|type)$/;
const IS_A_VALUE = /^(?:this|super|null|undefined|void)$/;

/** A keyword or a name. Updates the context. */
export function scanWord(cursor: Cursor, dialect: Dialect, context: Context): Piece | undefined {
  const word = cursor.take(WORD) || (dialect.hasTypes && cursor.take(DECORATOR));
  if (!word) return undefined;
  const isMember = context.previous === '.' || context.previous === '?.';
  const isReserved =
    !isMember &&
    isKeyword(word, cursor, dialect) &&
    (word === 'default' || word === 'this' || !isKey(cursor, context));
  const piece = isReserved ? token('keyword', word) : scanName(word, cursor, dialect, context);
  context.previous = word;
  context.expectsValue = isReserved && !IS_A_VALUE.test(word);
  return piece;
}

function scanName(name: string, cursor: Cursor, dialect: Dialect, context: Context): Piece {
  if (name[0] === '@') {
    return token('decorator', [token('at operator', '@'), token('function', name.slice(1))]);
  }
  const followsKeyword = context.expectsValue && INTRODUCES_CLASS.test(context.previous);
  if (!dialect.hasTypes && followsKeyword) {
    return token('class-name', markMatches(name + cursor.take(MEMBERS), /(\.)/, punctuation));
  }
  if (dialect.hasTypes) {
    const angles = cursor.take(followsKeyword ? ANGLES : ANGLES_OF_CALL);
    const types = angles ? scanScript(cursor.over(angles), TYPESCRIPT) : [];
    if (followsKeyword) {
      const type = CONSTANT.test(name) ? 'constant' : BUILTIN.test(name) ? 'builtin' : undefined;
      return token('class-name', [type ? token(type, name) : name, ...types]);
    }
    if (angles) {
      return token('generic-function', [
        token('function', name),
        token('generic class-name', types),
      ]);
    }
  }
  const type = typeOfName(name, cursor, dialect, context);
  return type ? token(type, name) : name;
}

/** In TypeScript, as in Prism's grammar for it, parameters and keys have no token. */
function typeOfName(
  name: string,
  cursor: Cursor,
  { hasTypes }: Dialect,
  context: Context,
): string | undefined {
  if (!hasTypes && cursor.next === '.' && cursor.sees(BEFORE_PROTOTYPE) && /^[A-Z_$]/.test(name))
    return 'class-name';
  if (cursor.sees(BEFORE_FUNCTION)) return 'function-variable function';
  if (!hasTypes && cursor.sees(BEFORE_ARROW)) return 'parameter';
  if (CONSTANT.test(name)) return 'constant';
  if (name === 'true' || name === 'false') return 'boolean';
  if (cursor.sees(BEFORE_CALL)) return 'function';
  if (name === 'NaN' || name === 'Infinity') return 'number';
  if (hasTypes) return BUILTIN.test(name) ? 'builtin' : undefined;
  return isKey(cursor, context) ? 'literal-property property' : undefined;
}

const ANYTHING = /(?:)/y;
const A_NAME = /[ \t]+(?!(?:in|of|as|instanceof)\s)[\w$#\xa0-\uffff]/y;

const table = (rows: [words: string, following: RegExp][]): Map<string, RegExp> =>
  new Map(rows.flatMap(([words, next]) => words.split(' ').map((word) => [word, next] as const)));

/** Keywords, each with what must follow it. Some, such as `from`, are also valid names. */
const KEYWORDS = table([
  [
    'as await break case catch class const continue debugger default delete do else enum export ' +
      'extends finally for function if implements import in instanceof interface let new null of ' +
      'package private protected public return static super switch this throw try typeof ' +
      'undefined var void while with yield',
    ANYTHING,
  ],
  ['assert', /\s*\{/y],
  ['async', /\s*(?:[\w$(<*[#\xa0-\uffff]|$)/y],
  ['from', /\s*(?:['"]|$)/y],
  ['get set', /[ \t]+[\w$#[\xa0-\uffff]/y],
  ['using accessor', A_NAME],
]);

const TYPE_KEYWORDS = table([
  ['abstract declare keyof readonly require', ANYTHING],
  ['asserts infer namespace override unique', A_NAME],
  ['is satisfies', /\s+[\w$({['"`\xa0-\uffff]/y],
  ['module', /[ \t]+[\w$'"]/y],
  ['type', /[ \t]*[{*]|[ \t]+(?!(?:in|of|as)\s)[\w$\xa0-\uffff]/y],
]);

/** For the word that the cursor has just passed. */
function isKeyword(word: string, cursor: Cursor, { hasTypes }: Dialect): boolean {
  const following = KEYWORDS.get(word) ?? (hasTypes ? TYPE_KEYWORDS.get(word) : undefined);
  return following !== undefined && cursor.sees(following);
}

/** An unclosed string ends with its line. */
const STRING = /"(?:\\[^]|[^"\\\n])*"?|'(?:\\[^]|[^'\\\n])*'?/y;
const NUMBER = /(?:0[box][\da-f_]+|(?:\d[\d_]*(?:\.(?!\.)[\d_]*)?|\.\d[\d_]*)(?:e[+-]?\d+)?)n?/iy;
/** The rest of `2xl` or `10px`, which are no numbers. */
const WORD_END = /[\w$]+/y;
/** The bounds keep a long line of unclosed patterns from being read again at each slash. */
const REGEX = /\/(?:\\.|\[(?:\\.|[^\]\\\n]){0,500}\]|[^/\\[\n]){1,2000}\/[dgimsuvy]*(?![\w$])/y;
const SLASH_AND_TEXT = /\/\S/y;
const BEFORE_COLON = /\s*:/y;

/** Whether the name or string that the cursor has just passed is the key of an object. */
const isKey = (cursor: Cursor, { previous, startsLine }: Context): boolean =>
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
