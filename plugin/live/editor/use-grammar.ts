import { useMemo } from 'react';
import type { Grammar } from '../../core/languages/derived-grammars.js';
import { grammarOfDefinition, grammarOfLanguage, register } from './adapter/languages.js';
import { checkedParser } from './checked-parser.js';
import type { Tokenizer } from './types.js';

/** The adapter's id for a grammar. Text is plain until one that the editor lacks has been fetched. */
export const useGrammar = (language: string, grammar?: Grammar, tokenize?: Tokenizer): string =>
  useMemo(() => {
    if (tokenize) return grammarOfTokenizer(tokenize);
    return grammar ? grammarOfDefinition(grammar) : grammarOfLanguage(language);
  }, [language, grammar, tokenize]);

const ids = new WeakMap<Tokenizer, string>();
let count = 0;

/** The library's id for a site's own tokenizer. */
function grammarOfTokenizer(tokenize: Tokenizer): string {
  if (!ids.has(tokenize))
    ids.set(tokenize, register(`notation-${count++}`, checkedParser(tokenize)));
  return ids.get(tokenize)!;
}
