import 'prism-code-editor/languages/jsx';
import 'prism-code-editor/prism/languages/markdown';
import 'prism-code-editor/prism/languages/tsx';
import { languages, Token, tokenize } from 'prism-code-editor/prism';
import type { Tokenizer } from '../../../core/languages/tokenizer.js';
import { cachingStatements } from './statement-cache.js';

for (const id of ['jsx', 'tsx']) languages[id] = cachingStatements(id);

/** Scripts get the JSX grammars, which the library's editing of tags and comments depends on. */
const OWN_GRAMMARS: [names: RegExp, id: string][] = [
  [/^(?:jsx?|javascript|[mc]js)$/, 'jsx'],
  [/^(?:tsx?|typescript|[mc]ts)$/, 'tsx'],
  [/^(?:md|markdown)$/, 'markdown'],
  [/^text$/, 'text'],
];

/** The library's grammar for a language, if the editor always carries it. */
export const ownGrammarOf = (language: string): string | undefined =>
  OWN_GRAMMARS.find(([names]) => names.test(language))?.[1];

/** Lets the library colour a language with one of our tokenizers, whose grammars it cannot read. */
export function registerTokenizer(id: string, tokenizer: Tokenizer): void {
  languages[id] = {
    [tokenize]: (code) =>
      tokenizer(code).flatMap((runs, index) => [
        ...(index ? ['\n'] : []),
        ...runs.map(({ text, path }) =>
          path.reduceRight((inner: string | Token, type) => new Token(type, [inner], text), text),
        ),
      ]),
  };
}
