import { Prism as sharedPrism } from 'prism-react-renderer';
import { BASE_FILE, furtherFilesFor, grammarIdOf, PLAIN } from '../../core/languages/catalogue.js';
import type { Grammar, Prism } from '../../core/languages/derived-grammars.js';
import { createParser } from '../../core/languages/parsers.js';
import { createPrismParser } from '../../core/languages/prism.js';
import { plainParser, type Parser } from '../../core/languages/scanning.js';
import { aliases, grammars } from '../../render/site/code-settings.js';
import { loadGrammarFile, type GrammarFile } from '../../render/site/grammar-files.js';

/**
 * The grammars that prism-react-renderer bundles just as a fence has them. Its Prism is the site's
 * too, so it is only read: any other grammar is loaded into a Prism of its own, as in a build.
 */
export const BUNDLED = new Set(
  'c clike cpp css go graphql json kotlin markdown markup objectivec python reason rust sql swift yaml'.split(
    ' ',
  ),
);

const parsers = new Map<string, Parser>();
const requests = new Map<string, Promise<void>>();

/** Called at each use of a grammar that a browser has to fetch. `request` is absent once it has come. */
export type OnFetchedGrammar = (request: Promise<void> | undefined) => void;

export const parserOfGrammar = (grammar: Grammar): Parser =>
  createPrismParser(sharedPrism, 'custom', grammar);

/** Code is plain until its grammar has been fetched. The server has every grammar at once. */
export function parserOfLanguage(language: string, onFetched: OnFetchedGrammar): Parser {
  const site = { aliases, grammars };
  return createParser(grammarIdOf(language, site) ?? PLAIN, site, (id) => {
    const own = Object.hasOwn(grammars, id) ? grammars[id] : undefined;
    if (own ? typeof own === 'function' : !BUNDLED.has(id)) {
      if (!parsers.has(id) && !requests.has(id)) load(id);
      onFetched(requests.get(id));
    } else if (!parsers.has(id)) parsers.set(id, createPrismParser(sharedPrism, id, own));
    return parsers.get(id) ?? plainParser;
  });
}

function load(id: string): void {
  const files = [BASE_FILE, ...furtherFilesFor(id)].map(loadGrammarFile);
  const install = ([base, ...others]: GrammarFile[]): void => {
    const prism = (base as () => Prism)();
    for (const file of others) file(prism);
    const own = Object.hasOwn(grammars, id) ? grammars[id] : undefined;
    parsers.set(id, createPrismParser(prism, id, own));
  };
  if (files.every((file) => typeof file === 'function')) return install(files);

  const request = Promise.all(files.map((file) => Promise.resolve(file)))
    .then(install)
    .finally(() => requests.delete(id));
  // If the grammar cannot be fetched the code stays plain, which loses nothing but colour.
  request.catch(() => undefined);
  requests.set(id, request);
}
