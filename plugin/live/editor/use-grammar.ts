import { useEffect, useState } from 'react';
import type { Grammar } from '../../core/languages/derived-grammars.js';
import { tokenizerOf } from '../../core/languages/tokenizer.js';
import { ownGrammarOf, registerTokenizer } from './adapter/languages.js';

const customIds = new WeakMap<Grammar, string>();
let customCount = 0;

/** The adapter's id for a grammar. Text is plain until one that the editor lacks has been fetched. */
export function useGrammar(language: string, grammar: Grammar | undefined): string {
  const own = grammar ? undefined : ownGrammarOf(language);
  const [fetched, setFetched] = useState('text');

  useEffect(() => {
    if (own) return;
    let isCurrent = true;
    if (grammar && !customIds.has(grammar)) customIds.set(grammar, `custom-${customCount++}`);
    const id = grammar ? customIds.get(grammar)! : `prism-${language.replace(/\W/g, '-')}`;
    import('../../render/code/grammars.js')
      .then(async ({ parserOfGrammar, parserOfLanguage }) => {
        const requests: Promise<void>[] = [];
        const parse = grammar
          ? parserOfGrammar(grammar)
          : parserOfLanguage(language, (request) => request && void requests.push(request));
        parse('');
        await Promise.all(requests.splice(0));
        registerTokenizer(id, tokenizerOf(parse));
        if (isCurrent) setFetched(id);
      })
      // Without its grammar the editor loses colour, and nothing else.
      .catch(() => undefined);
    return () => void (isCurrent = false);
  }, [own, language, grammar]);

  return own ?? fetched;
}
