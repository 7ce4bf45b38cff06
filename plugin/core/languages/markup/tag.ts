import { append, markMatches, punctuation, token, type Cursor, type Piece } from '../scanning.js';

export const TAG_START = /<\/?(?:>|[$_\p{L}][$\p{L}\d_.:-]*(?=[\s<>{]|\/[>/*]|$))/uy;
export const HTML_COMMENT = /<!--[^]*?(?:-->|$)/y;
export const VOID_ELEMENT = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

const OPENER = /<\/?/y;
const NAME = /[$\p{L}\d_.:-]+/uy;
const CLOSER = /\/?>/y;
const SPACE = /\s+/y;
const COMPONENT = /^[A-Z][\w.]*$/;

export interface Tag {
  piece: Piece;
  name: string;
  kind: 'opening' | 'closing' | 'empty' | 'unfinished';
}

/** A tag of JSX or of a component's template, where `TAG_START` matches. */
export function scanTag(cursor: Cursor, syntax: TagSyntax): Tag {
  const opener = cursor.take(OPENER);
  const name = cursor.take(NAME);
  const named = COMPONENT.test(name) ? [token('class-name', name)] : withNamespace(name);
  const content: Piece[] = [token('tag', [punctuation(opener), ...named])];

  while (cursor.next && !cursor.sees(CLOSER)) {
    const other = cursor.take(SPACE) || syntax.scanExtra?.();
    if (other) content.push(other);
    // A tag that is still being typed ends where the next one starts.
    else if (cursor.sees(TAG_START)) break;
    else append(content, scanAttribute(cursor, syntax));
  }
  const closer = cursor.take(CLOSER);
  return {
    piece: token('tag', [...content, punctuation(closer)]),
    name,
    kind:
      opener === '</' ? 'closing' : closer === '>' ? 'opening' : closer ? 'empty' : 'unfinished',
  };
}

/** How a language's tags differ from HTML's. */
export interface TagSyntax {
  /** Scans from a `{` to its `}`. Absent where braces mean nothing in a tag. */
  scanBraces?: () => Piece[];
  /** Whether braces count inside a quoted value too. */
  interpolates?: boolean;
  /** The names of attributes whose quoted value is a script. */
  scriptAttribute?: RegExp;
  /** Scans whatever else may stand between attributes. */
  scanExtra?: () => Piece | undefined;
}

export const SCRIPT = 'script language-javascript';

const ATTRIBUTE_NAME = /[^\s"'<>/={}]+/y;
const EQUALS = /\s*=\s*/y;
const BARE_VALUE = /(?:[^\s"'<>/{}]|\/(?!>))+/y;
const QUOTED = { '"': /[^"]+/y, "'": /[^']+/y };
const QUOTED_UP_TO_BRACE = { '"': /[^"{]+/y, "'": /[^'{]+/y };

const withNamespace = (name: string): Piece[] =>
  markMatches(name, /^([^:]+:)/, (prefix) => token('namespace', prefix));

export const withEntities = (text: string): Piece[] =>
  markMatches(text, /(&#?\w{1,8};)/, (entity) =>
    token(entity[1] === '#' ? 'entity' : 'entity named-entity', entity),
  );

/** Always consumes a character or more, so that the caller's loop ends. */
function scanAttribute(cursor: Cursor, syntax: TagSyntax): Piece[] {
  if (syntax.scanBraces && cursor.next === '{')
    return [token('spread script', syntax.scanBraces())];
  const name = cursor.take(ATTRIBUTE_NAME);
  const equals = cursor.take(EQUALS);
  const named = token('attr-name', withNamespace(name));
  if (name && !equals) return [named];

  if (syntax.scanBraces && cursor.next === '{') {
    const sign = token('script-punctuation punctuation', equals);
    return [named, token(SCRIPT, [sign, ...syntax.scanBraces()])];
  }
  const quote = cursor.next;
  const isQuoted = quote === '"' || quote === "'";
  if (!isQuoted && !equals) return [cursor.advance()];
  const value = isQuoted ? scanQuoted(cursor, quote, name, syntax) : [cursor.take(BARE_VALUE)];
  return [named, token('attr-value', [token('punctuation attr-equals', equals), ...value])];
}

function scanQuoted(cursor: Cursor, quote: '"' | "'", name: string, syntax: TagSyntax): Piece[] {
  const parts: Piece[][] = [[punctuation(cursor.advance())]];
  while (cursor.next && cursor.next !== quote) {
    const text = cursor.take((syntax.interpolates ? QUOTED_UP_TO_BRACE : QUOTED)[quote]);
    if (!text) parts.push([token(SCRIPT, syntax.scanBraces!())]);
    else if (!syntax.scriptAttribute?.test(name)) parts.push(withEntities(text));
    else parts.push([token(SCRIPT, cursor.embed('typescript', text))]);
  }
  return [...parts.flat(), punctuation(cursor.advance())];
}
