import type { Cursor } from '../scanning/cursor.js';
import { markMatches, punctuation, token, type Piece } from '../scanning/pieces.js';
import { TYPESCRIPT, type Context, type Dialect } from './dialect.js';
import { isKeyword } from './keywords.js';
import { isKey } from './literals.js';
import { NAME, PARENTHESES, sticky, TYPE_ARGUMENTS } from './patterns.js';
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

/** A keyword or a name. Brings the context up to date. */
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
