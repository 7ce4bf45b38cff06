import { Prism as prism } from 'prism-react-renderer';
import { grammarIdOf, PLAIN, prismFilesFor } from '../../core/languages/catalogue.js';
import type { Grammar } from '../../core/languages/derived-grammars.js';
import { createTokenizer, plainTokenizer, type Tokenizer } from '../../core/languages/tokenizer.js';
import { aliases, grammars } from '../site/code-settings.js';
import { loadGrammarFile, type GrammarFile } from '../site/grammar-files.js';

const bundled = new Set(Object.keys(prism.languages));
const installed = new Set(bundled);
const tokenizers = new Map<string, Tokenizer | Promise<Tokenizer>>([[PLAIN, plainTokenizer]]);

export const tokenizerOfGrammar = (grammar: Grammar): Tokenizer =>
  createTokenizer(prism, 'custom', grammar);

export const isBundled = (grammarId: string): boolean =>
  prismFilesFor([grammarId]).every((file) => bundled.has(file));

/** A promise only in a browser, and only for a grammar that prism-react-renderer does not bundle. */
export function tokenizerOfLanguage(language: string): Tokenizer | Promise<Tokenizer> {
  const id = grammarIdOf(language, { aliases, grammars }) ?? PLAIN;
  const known = tokenizers.get(id);
  if (known) return known;

  const missing = prismFilesFor([id]).filter((file) => !installed.has(file));
  const install = (files: GrammarFile[]): Tokenizer => {
    missing.forEach((file, index) => {
      if (!installed.has(file)) files[index]!(prism);
      installed.add(file);
    });
    const tokenizer = createTokenizer(
      prism,
      id,
      Object.hasOwn(grammars, id) ? grammars[id] : undefined,
    );
    tokenizers.set(id, tokenizer);
    return tokenizer;
  };

  const files = missing.map(loadGrammarFile);
  if (files.every((file) => typeof file === 'function')) return install(files);
  const pending = Promise.all(files.map((file) => Promise.resolve(file))).then(install);
  tokenizers.set(id, pending);
  pending.catch(() => tokenizers.delete(id));
  return pending;
}
