import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';
import { PLAIN, prismFilesFor } from '../../core/languages/catalogue.js';
import type { GrammarDefinition, Prism } from '../../core/languages/derived-grammars.js';
import { createTokenizer, plainTokenizer, type Tokenizer } from '../../core/languages/tokenizer.js';

const require = createRequire(import.meta.url);

/** So that HTML colours its scripts and styles, and a script its tagged CSS, HTML and GraphQL. */
const BASE = ['markup', 'css', 'javascript', 'graphql', 'js-templates'];
/** Hidden from Prism's files, which would otherwise claim the global `Prism`. */
const SHADOWED = ['window', 'self', 'global', 'module'];

export const prismVersion = (require('prismjs/package.json') as { version: string }).version;

export function prismSource(file: string): string {
  return readFileSync(require.resolve(`prismjs/components/prism-${file}.min.js`), 'utf8');
}

const compiled = new Map<string, (prism?: Prism) => Prism>();

function runPrismFile(file: string, prism?: Prism): Prism {
  if (!compiled.has(file)) {
    const run = compileFunction(`${prismSource(file)};return Prism`, ['Prism', ...SHADOWED]);
    compiled.set(file, run as (prism?: Prism) => Prism);
  }
  return compiled.get(file)!(prism);
}

/**
 * Each grammar gets a Prism of its own. Grammars change one another as they load, so with a shared
 * one a page's colours would depend on which pages were compiled before it.
 */
export function createTokenizers(
  siteGrammars: Readonly<Record<string, GrammarDefinition>>,
): (grammarId: string | undefined) => Tokenizer {
  const tokenizers = new Map<string, Tokenizer>([[PLAIN, plainTokenizer]]);
  return (id = PLAIN) => {
    if (!tokenizers.has(id)) {
      const prism = runPrismFile('core');
      for (const file of prismFilesFor([...BASE, id])) runPrismFile(file, prism);
      const own = Object.hasOwn(siteGrammars, id) ? siteGrammars[id] : undefined;
      tokenizers.set(id, createTokenizer(prism, id, own));
    }
    return tokenizers.get(id)!;
  };
}
