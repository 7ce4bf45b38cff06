import { useMemo } from 'react';
import type { Grammar } from '../../core/languages/derived-grammars.js';
import { grammarOfDefinition, grammarOfLanguage } from './adapter/languages.js';
import { grammarOfTokenizer } from './adapter/own-tokenizer.js';
import type { Tokenizer } from './types.js';

/** The adapter's id for a grammar. Text is plain until one that the editor lacks has been fetched. */
export const useGrammar = (language: string, grammar?: Grammar, tokenize?: Tokenizer): string =>
  useMemo(() => {
    if (tokenize) return grammarOfTokenizer(tokenize);
    return grammar ? grammarOfDefinition(grammar) : grammarOfLanguage(language);
  }, [language, grammar, tokenize]);
