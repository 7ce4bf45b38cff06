import {
  safeClasses,
  textOfPieces,
  token,
  type Parser,
  type Piece,
} from '../../core/languages/scanning.js';
import type { Tokenizer } from './types.js';

const withSafeClasses = (piece: Piece): Piece =>
  typeof piece === 'string'
    ? piece
    : token(safeClasses(piece.type), piece.content.map(withSafeClasses));

/** Text on which a site's tokenizer fails is plain, since the letters must stay under the caret. */
export function checkedParser(tokenize: Tokenizer): Parser {
  let hasWarned = false;
  return (text) => {
    try {
      const pieces = tokenize(text).map(withSafeClasses);
      if (textOfPieces(pieces) !== text) throw new Error('Its tokens must add up to the text.');
      return pieces;
    } catch (error) {
      if (!hasWarned)
        console.warn(
          `gatsby-plugin-code-fences: an editor's \`tokenize\` failed, so its text is plain. ${String(error)}`,
        );
      hasWarned = true;
      return [text];
    }
  };
}
