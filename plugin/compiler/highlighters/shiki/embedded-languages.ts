import type { LanguageRegistration } from 'shiki/core';

/** Shiki's id for each name of a language. */
export type LanguageIds = ReadonlyMap<string, string>;

/** Languages that a text needs without naming them. */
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
