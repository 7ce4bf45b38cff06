import type { BundledLanguage, HighlighterCore, LanguageRegistration } from 'shiki';
import type { IGrammar, StateStack } from 'shiki/textmate';
import type { Run } from '../../../core/view/types.js';
import { isTimeOut, withTimeLimit } from '../../fence/time-limit.js';
import type { InstalledShiki } from './installed-shiki.js';
import { embeddedLanguages, type LanguageIds } from './languages.js';
import type { ResolvedTheme } from './resolved-theme.js';
import { isShownCode } from './token-type.js';

/** A Shiki instance holds megabytes, and is quick to make again as all share their compiled patterns. */
const MAX_INSTANCES = 24;

export type Scanner = (languageId: string, code: string) => Promise<Run[][]>;

/**
 * Each set of languages gets a Shiki of its own. Grammars add to one another as they load, so with
 * a shared one a page's colours would depend on which pages were compiled before it.
 */
export async function createScanner(
  shiki: InstalledShiki,
  ids: LanguageIds,
  resolved: ResolvedTheme,
): Promise<Scanner> {
  const { createHighlighterCoreSync } = await shiki.load('core');
  const { createJavaScriptRegexEngine } = await shiki.load('engine/javascript');
  const { bundledLanguages } = await shiki.load('langs');
  const regexes = new Map<string, RegExp | Error>();
  // The wasm engine gives the same scopes, but takes three times the memory.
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
    const lines = withTimeLimit(() => {
      const instance =
        instances.get(key) ??
        createHighlighterCoreSync({ langs, themes: [], engine, warnings: false });
      // Put back only if it finishes: one that is stopped midway may have half of its rules.
      instances.delete(key);
      const scanned = scan(code, instance.getLanguage(languageId), resolved);
      instances.set(key, instance);
      return scanned;
    });
    if (instances.size > MAX_INSTANCES) instances.delete(instances.keys().next().value!);
    return lines;
  }

  return async (languageId, code) => {
    const grammars = await grammarsFor(languageId, code);
    const compiledBefore = regexes.size;
    try {
      return attempt(languageId, grammars, code);
    } catch (error) {
      // The first block in a language also spends time compiling its grammar, so it gets a second try.
      if (isTimeOut(error) && regexes.size > compiledBefore) {
        return attempt(languageId, grammars, code);
      }
      throw error;
    }
  };
}

/** Each token lists all its scopes, so far deeper code could take gigabytes within the time limit. */
const MAX_SCOPES = 500;

/** The runs of each line. One pass serves both themes, as scopes do not depend on them. */
export function scan(code: string, grammar: IGrammar, resolved: ResolvedTheme): Run[][] {
  const paths = new Map<string, string[]>();
  const pathOf = (scopes: string[], isBlank: boolean): string[] => {
    const key = `${isBlank} ${scopes.join(' ')}`;
    if (!paths.has(key)) {
      const path = [isShownCode(scopes) ? 'code-block' : '', resolved.classesOf(scopes, isBlank)];
      paths.set(key, path.filter(Boolean));
    }
    return paths.get(key)!;
  };

  let state: StateStack | null = null;
  return code.split('\n').map((line) => {
    // Shiki shows a grammar no empty line, and some would take one for the end of a block.
    if (!line) return [];
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    if (tokens.some(({ scopes }) => scopes.length > MAX_SCOPES)) {
      throw new RangeError(`the code nests more than ${MAX_SCOPES} deep`);
    }

    const runs: Run[] = [];
    tokens.forEach(({ startIndex, scopes }, index) => {
      const text = line.slice(index && startIndex, tokens[index + 1]?.startIndex);
      for (const piece of withEndsApart(text)) {
        const path = pathOf(scopes, !piece.trim());
        const last = runs.at(-1);
        if (last?.path.join() === path.join()) last.text += piece;
        else runs.push({ text: piece, path });
      }
    });
    return runs;
  });
}

/** Splits a text into leading white space, content and trailing white space. */
function withEndsApart(text: string): string[] {
  const start = text.length - text.trimStart().length;
  const end = Math.max(text.trimEnd().length, start);
  return [text.slice(0, start), text.slice(start, end), text.slice(end)].filter(Boolean);
}
