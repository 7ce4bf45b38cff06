import type { PrismTheme } from 'prism-react-renderer';
import { declarationsOf, type Declarations } from './declarations.js';

/** Declarations by selector: `.keyword`, or `.language-css .keyword` for one language. */
export type TokenStyles = Map<string, Declarations>;

export function tokenStyles({ styles }: PrismTheme): TokenStyles {
  const table: TokenStyles = new Map();
  for (const { types, style, languages } of styles) {
    const scopes = languages?.map((language) => `.language-${identifier(language)} `) ?? [''];
    for (const selector of scopes.flatMap((scope) =>
      types.map((type) => `${scope}.${identifier(type)}`),
    )) {
      table.set(selector, new Map([...(table.get(selector) ?? []), ...declarationsOf(style)]));
    }
  }
  return table;
}

/** Where only the other theme has a rule for one language, this theme's general rule applies. */
export function styleFor(table: TokenStyles, selector: string): Declarations {
  const general = table.get(selector.slice(selector.lastIndexOf(' .') + 1)) ?? [];
  return new Map([...general, ...(table.get(selector) ?? [])]);
}

function identifier(name: string): string {
  return name.replace(
    /^\d|[^\w-]/gu,
    (character) => `\\${character.codePointAt(0)!.toString(16).padStart(6, '0')}`,
  );
}
