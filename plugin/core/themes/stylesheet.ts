import { colord, extend } from 'colord';
import names from 'colord/plugins/names';
import type { PrismTheme } from 'prism-react-renderer';

extend([names]);

export interface Themes {
  light: PrismTheme;
  /** Absent for a site with one theme. */
  dark?: PrismTheme;
  /** Matches an ancestor in dark mode; absent to follow the system. */
  darkSelector?: string;
}

type Style = PrismTheme['plain'];

const ROOTS = ':is(.gatsby-code-block,.gatsby-code-inline)';

/**
 * One rule for each group of tokens, whose values are custom properties that the colour mode sets.
 * The markup is thus the same in both modes.
 */
export function themeStylesheet({ light, dark, darkSelector }: Themes): string {
  const modes = dark ? [light, dark] : [light];
  const modeDeclarations = modes.map(plainDeclarations);
  const variables = new Map<string, string>();

  const valueOf = (values: (string | undefined)[]): string => {
    if (values.every((value) => value === values[0])) return values[0]!;
    const key = values.join('\n');
    if (!variables.has(key)) {
      const name = `--_${variables.size.toString(36)}`;
      variables.set(key, `var(${name})`);
      values.forEach((value, mode) => modeDeclarations[mode]!.set(name, value ?? 'initial'));
    }
    return variables.get(key)!;
  };

  const tables = modes.map(tokenStyles);
  const selectorsByRule = new Map<string, string[]>();
  for (const selector of new Set(tables.flatMap((table) => Array.from(table.keys())))) {
    const styles = tables.map((table) => styleFor(table, selector));
    const rule = Array.from(new Set(styles.flatMap((style) => Array.from(style.keys()))))
      .map((property) => `${property}:${valueOf(styles.map((style) => style.get(property)))}`)
      .join(';');
    if (rule) selectorsByRule.set(rule, [...(selectorsByRule.get(rule) ?? []), selector]);
  }

  // A property that only one theme sets must not outlive a switch to the other.
  const properties = new Set(modeDeclarations.flatMap((mode) => Array.from(mode.keys())));
  const [lightBlock, darkBlock] = modeDeclarations.map((mode) =>
    Array.from(properties, (name) => `${name}:${mode.get(name) ?? 'initial'}`).join(';'),
  );

  // Nested, which is short, and lets a browser look rules up by class.
  const tokenRules = Array.from(
    selectorsByRule,
    ([rule, selectors]) => `${selectors.join()}{${rule}}`,
  ).join('');
  return [
    // Undoes a site's own `pre` and `code` colours, and frameworks' classes such as `.tag`.
    '.gatsby-code-block>pre[class],.gatsby-code-block>pre[class]>code,.gatsby-code-editor>pre[class]{background:none;color:inherit}',
    `${ROOTS}{color:var(--_color);background-color:var(--_background);color-scheme:var(--_color-scheme);.token{all:unset}}`,
    // Paper is white, and browsers leave backgrounds out: dark colours are for screens alone.
    isDark(light)
      ? `@media screen{${ROOTS}{${lightBlock};${tokenRules}}}`
      : `${ROOTS}{${lightBlock};${tokenRules}}`,
    darkBlock === undefined
      ? ''
      : darkSelector
        ? `@media screen{:is(${darkSelector}) ${ROOTS}{${darkBlock}}}`
        : `@media screen and (prefers-color-scheme:dark){${ROOTS}{${darkBlock}}}`,
  ].join('');
}

function isDark({ plain }: PrismTheme): boolean {
  const background = colord(plain.backgroundColor ?? '');
  if (background.isValid() && background.alpha() > 0.5) return background.isDark();
  const text = colord(plain.color ?? '');
  return text.isValid() && text.isLight();
}

/** The three that matter most go through properties, which a live block's parts also read. */
function plainDeclarations(theme: PrismTheme): Map<string, string> {
  const { color = 'CanvasText', backgroundColor = 'Canvas', ...others } = theme.plain;
  return declarationsOf(others)
    .set('--_color', `var(--fence-color,${color})`)
    .set('--_background', `var(--fence-background,${backgroundColor})`)
    .set('--_color-scheme', isDark(theme) ? 'dark' : 'light');
}

/** Declarations by selector: `.keyword`, or `.language-css .keyword` for one language. */
function tokenStyles({ styles }: PrismTheme): Map<string, Map<string, string>> {
  const table = new Map<string, Map<string, string>>();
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
function styleFor(table: Map<string, Map<string, string>>, selector: string): Map<string, string> {
  const general = table.get(selector.slice(selector.lastIndexOf(' .') + 1)) ?? [];
  return new Map([...general, ...(table.get(selector) ?? [])]);
}

function declarationsOf(style: Style): Map<string, string> {
  return new Map(
    Object.entries(style)
      .filter(([, value]) => value !== undefined)
      .map(([name, value]) => [name.replace(/[A-Z]/g, '-$&').toLowerCase(), String(value)]),
  );
}

function identifier(name: string): string {
  return name.replace(
    /^\d|[^\w-]/gu,
    (character) => `\\${character.codePointAt(0)!.toString(16).padStart(6, '0')}`,
  );
}
