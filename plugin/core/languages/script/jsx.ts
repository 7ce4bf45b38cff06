import { HTML_COMMENT, scanTag, TAG_START, VOID_ELEMENT, type TagSyntax } from '../markup/tag.js';
import { append, token, type Cursor, type Piece } from '../scanning.js';
import {
  COMMENT,
  NAME,
  PARENTHESES,
  sticky,
  TYPE_ARGUMENTS,
  TYPESCRIPT,
  type Context,
  type Dialect,
} from './dialect.js';
import { scanBraces, scanScript } from './script.js';

/** `<T,>`, `<T extends U>`, `<T = U>`, and `<T>(value: T) =>`. */
const TYPE_PARAMETERS = sticky(
  String.raw`<(?:const\s+)?${NAME}\s*(?:[,=]|\sextends\s+[^\s=>/])|<[A-Z]\w*>${PARENTHESES}(?:\s*=>|:(?![^\n]{0,200}</))`,
);
const ANGLES = sticky(TYPE_ARGUMENTS);
const TEXT = /[^][^<{]*/y;

export function startsElement(cursor: Cursor, { hasJsx }: Dialect, context: Context): boolean {
  // In posts, an element often starts the line after a statement that has no semicolon.
  const isInPlace = context.expectsValue || context.startsLine;
  return hasJsx && isInPlace && cursor.sees(TAG_START) && !cursor.sees(TYPE_PARAMETERS);
}

export const jsxSyntax = (cursor: Cursor, dialect: Dialect): TagSyntax => ({
  scanBraces: () => scanBraces(cursor, dialect),
  scanExtra() {
    const angles = cursor.text[cursor.position - 1]?.trim() && cursor.take(ANGLES);
    return angles
      ? token('generic class-name', scanScript(cursor.over(angles), TYPESCRIPT))
      : cursor.takeToken('comment', COMMENT);
  },
});

/** From a tag to the one that closes it. As in Prism, tags and text are siblings at any depth. */
export function scanElement(cursor: Cursor, dialect: Dialect): Piece[] {
  const syntax = jsxSyntax(cursor, dialect);
  const pieces: Piece[] = [];
  let depth = 0;
  let isUnfinished = false;
  do {
    if (cursor.sees(TAG_START)) {
      const { piece, name, kind } = scanTag(cursor, syntax);
      pieces.push(piece);
      isUnfinished = kind === 'unfinished';
      if (kind === 'closing') depth--;
      else if (kind === 'opening' && !(dialect.hasHtml && VOID_ELEMENT.test(name))) depth++;
    } else if (cursor.next === '{') {
      append(pieces, scanBraces(cursor, dialect));
    } else {
      const comment = dialect.hasHtml && cursor.takeToken('comment', HTML_COMMENT);
      pieces.push(comment || token('plain-text', cursor.take(TEXT)));
    }
  } while ((depth > 0 || isUnfinished) && cursor.next);
  return pieces;
}
