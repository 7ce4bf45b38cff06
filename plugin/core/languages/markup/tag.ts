import type { Cursor } from '../scanning/cursor.js';
import { append, punctuation, token, type Piece } from '../scanning/pieces.js';
import { scanAttribute, withNamespace, type TagSyntax } from './attributes.js';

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
