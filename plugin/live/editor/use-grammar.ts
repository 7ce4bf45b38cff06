import { useMemo } from 'react';
import type { Grammar } from '../../core/languages/derived-grammars.js';
import {
  safeClasses,
  textOfPieces,
  token,
  type Parser,
  type Piece,
} from '../../core/languages/scanning.js';
import { grammarOfDefinition, grammarOfLanguage, register } from './adapter/languages.js';
import type { Tokenizer } from './types.js';

/** prism-code-editor's id for a grammar. Text is plain until one that the editor lacks has been fetched. */
export const useGrammar = (language: string, grammar?: Grammar, tokenize?: Tokenizer): string =>
  useMemo(() => {
    if (tokenize) return grammarOfTokenizer(tokenize);
    return grammar ? grammarOfDefinition(grammar) : grammarOfLanguage(language);
  }, [language, grammar, tokenize]);

const ids = new WeakMap<Tokenizer, string>();
let count = 0;

/** Registers a site's own tokenizer. */
function grammarOfTokenizer(tokenize: Tokenizer): string {
  if (!ids.has(tokenize))
    ids.set(tokenize, register(`notation-${count++}`, checkedParser(tokenize)));
  return ids.get(tokenize)!;
}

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
