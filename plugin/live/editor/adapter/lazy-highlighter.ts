import type { Grammar } from '../../../core/languages/derived-grammars.js';
import type { Parser, Piece } from '../../../core/languages/scanning.js';
import type * as Highlighter from '../../code/grammars.js';

let highlighter: typeof Highlighter | undefined;
let isRequested = false;
const listeners = new Set<() => void>();
const announce = (): void => listeners.forEach((listener) => listener());
/** Without its grammar the editor loses colour, and nothing else. */
const ignore = (): void => undefined;

/** Calls back when a grammar has been fetched. Gives the function that ends the subscription. */
export function onGrammarArrival(listener: () => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** Prism is fetched only for text that needs it, which is plain until then. */
function parseWithHighlighter(code: string, choose: (from: typeof Highlighter) => Parser): Piece[] {
  if (highlighter) return choose(highlighter)(code);
  if (!isRequested) {
    isRequested = true;
    import('../../code/grammars.js').then((loaded) => {
      highlighter = loaded;
      announce();
    }, ignore);
  }
  return [code];
}

const awaited = new WeakSet<Promise<void>>();

export const parseLanguage = (language: string, code: string): Piece[] =>
  parseWithHighlighter(code, ({ parserOfLanguage }) =>
    parserOfLanguage(language, (request) => {
      if (!request || awaited.has(request)) return;
      awaited.add(request);
      request.then(announce, ignore);
    }),
  );

export const parseGrammar = (grammar: Grammar, code: string): Piece[] =>
  parseWithHighlighter(code, ({ parserOfGrammar }) => parserOfGrammar(grammar));
