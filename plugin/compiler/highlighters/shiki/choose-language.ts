import type { SiteLanguages } from '../../../core/languages/catalogue.js';
import type { LanguageIds } from './embedded-languages.js';

/** Shiki's names for what our catalogue calls otherwise. */
const SHIKI_NAMES = new Map([
  ['markup', 'html'],
  ['objectivec', 'objective-c'],
  ['visual-basic', 'vb'],
]);

/** Shiki's id for a language as written; `undefined` for one that is left to Prism. */
export function chooseLanguage(
  language: string,
  grammarId: string | undefined,
  site: SiteLanguages,
  ids: LanguageIds,
): string | undefined {
  const name = Object.hasOwn(site.aliases, language) ? site.aliases[language]! : language;
  if (Object.hasOwn(site.grammars, name)) return undefined;
  const id = ids.get(name) ?? ids.get(SHIKI_NAMES.get(grammarId ?? '') ?? grammarId ?? '');
  // A session's commands arrive without their prompts, and this grammar would take them for output.
  return id === 'shellsession' ? 'shellscript' : id;
}
