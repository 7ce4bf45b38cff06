import { Token, type TokenStream } from 'prism-code-editor/prism';
import type { Piece, Token as OurToken } from '../../../core/languages/scanning/pieces.js';

/** Leaves out what is empty, at which the library would stop. */
export function streamOf(pieces: readonly Piece[]): TokenStream {
  const stream: TokenStream = [];
  for (const piece of pieces) {
    const item = typeof piece === 'string' ? piece : tokenOf(piece);
    if (item.length) stream.push(item);
  }
  return stream;
}

function tokenOf({ type, content }: OurToken): Token {
  const first = content[0];
  if (content.length === 1 && typeof first === 'string') return new Token(type, first, first);
  const token = new Token(type, streamOf(content), '');
  for (const item of token.content) token.length += item.length;
  return token;
}
