import type { Prism } from '../../core/languages/derived-grammars.js';

export type GrammarFile = (prism: Prism) => void;

/** Gives a file of `prismjs/components`: at once on the server, and after a request in a browser. */
export const loadGrammarFile: (id: string) => GrammarFile | Promise<GrammarFile> = (id) =>
  Promise.reject(new Error(`The grammar "${id}" is only available inside a Gatsby site.`));
