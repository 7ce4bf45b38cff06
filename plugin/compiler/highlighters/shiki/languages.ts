import type { LanguageRegistration } from 'shiki/core';
import { unaliased, type SiteLanguages } from '../../../core/languages/catalogue.js';

/** Shiki's ids for the grammars that our catalogue names differently. */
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
  const name = unaliased(language, site.aliases);
  if (Object.hasOwn(site.grammars, name)) return undefined;
  const id = ids.get(name) ?? ids.get(SHIKI_NAMES.get(grammarId ?? '') ?? grammarId ?? '');
  // A session's commands arrive without their prompts, and this grammar would take them for output.
  return id === 'shellsession' ? 'shellscript' : id;
}

/** Shiki's id for each name of a language. */
export type LanguageIds = ReadonlyMap<string, string>;

/** Grammars that a text can need even though it does not name them. */
const IMPLIED: [id: string, sign: RegExp][] = [
  ['yaml', /^\s*---/],
  ['toml', /^\s*\+\+\+/],
  // Markdown reads a fence of JSX with the grammar of JavaScript.
  ['javascript', /\bjsx\b/i],
  // MDX reads its own imports and expressions with this one.
  ['tsx', /^(?:import|export)\b|\{/m],
];

/**
 * The languages to load beside these grammars for one text. Markdown, Vue and the like can embed
 * dozens, and colour those that happen to be loaded; so the text alone must decide which are.
 */
export function embeddedLanguages(
  grammars: readonly LanguageRegistration[],
  code: string,
  ids: LanguageIds,
): string[] {
  const optional = new Set(grammars.flatMap(({ embeddedLangsLazy }) => embeddedLangsLazy ?? []));
  if (optional.size === 0) return [];

  const named = (pattern: RegExp): string[] =>
    (code.toLowerCase().match(pattern) ?? []).flatMap((name) => ids.get(name) ?? []);
  const implied = IMPLIED.flatMap(([id, sign]) => (sign.test(code) ? [id] : []));
  return [
    ...[...named(/[\w+#-]+/g), ...implied].filter((id) => optional.has(id)),
    // Some, such as Vue, add themselves to Markdown, which does not list them.
    ...named(/(?<=```|~~~)[\w+#-]+/g),
  ];
}
