import type { BundledLanguage, HighlighterCore, LanguageRegistration } from 'shiki';
import type { Run } from '../../../core/view/types.js';
import { isTimeOut, withTimeLimit } from '../../fence/time-limit.js';
import { embeddedLanguages, type LanguageIds } from './embedded-languages.js';
import type { InstalledShiki } from './installed-shiki.js';
import type { Look } from './look.js';
import { scan } from './scan.js';

/** Each holds megabytes, and is quick to make again as they share their regular expressions. */
const MOST_INSTANCES = 24;

export type Scanner = (languageId: string, code: string) => Promise<Run[][]>;

/**
 * Each set of languages gets a Shiki of its own. Grammars add to one another as they load, so with
 * a shared one a page's colours would depend on which pages were compiled before it.
 */
export async function createScanner(
  shiki: InstalledShiki,
  ids: LanguageIds,
  look: Look,
): Promise<Scanner> {
  const { createHighlighterCoreSync } = await shiki.load('core');
  const { createJavaScriptRegexEngine } = await shiki.load('engine/javascript');
  const { bundledLanguages } = await shiki.load('langs');
  const regexes = new Map<string, RegExp | Error>();
  // Not the wasm engine, which gives the same for three times the memory.
  const engine = createJavaScriptRegexEngine({ cache: regexes });
  /** The least recently used first. */
  const instances = new Map<string, HighlighterCore>();

  async function grammarsFor(languageId: string, code: string): Promise<LanguageRegistration[]> {
    const wanted = new Set([languageId]);
    const grammars: LanguageRegistration[] = [];
    for (const id of wanted) {
      const loaded = (await bundledLanguages[id as BundledLanguage]()).default;
      grammars.push(...loaded);
      for (const other of embeddedLanguages(loaded, code, ids).sort()) wanted.add(other);
    }
    return Array.from(new Set(grammars));
  }

  function attempt(languageId: string, langs: LanguageRegistration[], code: string): Run[][] {
    const key = langs.map(({ name }) => name).join();
    const instance =
      instances.get(key) ??
      createHighlighterCoreSync({ langs, themes: [], engine, warnings: false });
    // Put back only if it finishes: one that is stopped midway may have half of its rules.
    instances.delete(key);
    const lines = withTimeLimit(() => scan(code, instance.getLanguage(languageId), look));
    instances.set(key, instance);
    if (instances.size > MOST_INSTANCES) instances.delete(instances.keys().next().value!);
    return lines;
  }

  return async (languageId, code) => {
    const grammars = await grammarsFor(languageId, code);
    const compiledBefore = regexes.size;
    try {
      return attempt(languageId, grammars, code);
    } catch (error) {
      // The first block in a language also pays for compiling its grammar, which is not its fault.
      if (isTimeOut(error) && regexes.size > compiledBefore) {
        return attempt(languageId, grammars, code);
      }
      throw error;
    }
  };
}
