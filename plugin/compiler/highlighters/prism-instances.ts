import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { compileFunction } from 'node:vm';
import {
  BASE_GRAMMARS,
  furtherFilesFor,
  PLAIN,
  prismFilesFor,
} from '../../core/languages/catalogue.js';
import type { GrammarDefinition, Prism } from '../../core/languages/derived-grammars.js';
import { createParser } from '../../core/languages/parsers.js';
import { createPrismParser } from '../../core/languages/prism.js';
import type { Parser } from '../../core/languages/scanning.js';
import { tokenizerOf, type Tokenizer } from '../../core/languages/tokenizer.js';

const require = createRequire(import.meta.url);

/** Globals that are hidden from Prism's files, which would otherwise claim the global `Prism`. */
export const SHADOWED = ['window', 'self', 'global', 'module'];

export const prismVersion = (require('prismjs/package.json') as { version: string }).version;

const prismDirectory = path.dirname(require.resolve('prismjs/package.json'));

export function prismSource(file: string): string {
  return readFileSync(path.join(prismDirectory, `components/prism-${file}.min.js`), 'utf8');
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
 * Each grammar gets its own Prism instance. Grammars change one another as they load, so with a shared
 * one a page's colours would depend on which pages were compiled before it.
 */
export function createTokenizers(
  grammars: Readonly<Record<string, GrammarDefinition>>,
  aliases: Readonly<Record<string, string>> = {},
): (grammarId: string | undefined) => Tokenizer {
  const parsers = new Map<string, Parser>();
  const prismParserOf = (id: string): Parser => {
    if (!parsers.has(id)) {
      const prism = runPrismFile('core');
      const files = [...prismFilesFor(BASE_GRAMMARS), ...furtherFilesFor(id)];
      for (const file of files) runPrismFile(file, prism);
      const own = Object.hasOwn(grammars, id) ? grammars[id] : undefined;
      parsers.set(id, createPrismParser(prism, id, own));
    }
    return parsers.get(id)!;
  };
  return (id = PLAIN) => tokenizerOf(createParser(id, { aliases, grammars }, prismParserOf));
}
