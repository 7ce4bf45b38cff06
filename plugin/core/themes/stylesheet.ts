import { colord, extend } from 'colord';
import names from 'colord/plugins/names';
import type { PrismTheme } from 'prism-react-renderer';
import { byMode, DARK_MODE, darkModeRules, LIGHT_MODE, ROOTS } from './modes.js';

extend([names]);

export interface Themes {
  light: PrismTheme;
  /** Absent for a site with one theme. */
  dark?: PrismTheme;
  /** Matches an ancestor in dark mode; absent to follow the site's own switch, or else the system. */
  darkSelector?: string;
}

const PRE = '.gatsby-code-block>pre[class]';
const EDITOR_PRE = '.gatsby-code-editor>pre[class]';
/** What holds our tokens. A whole block would not do: its preview may hold another tool's. */
const CODE = ':is(.gatsby-code-lines,.gatsby-code-inline)';
const FRAME = 'color:var(--_color);background-color:var(--_background)';
/** Matches anything, with the weight of two ids. */
const HEAVY = ':not(#_#_)';
/** In `<Editor>` and playgrounds the reset is lighter, so that a site can style its own notation's tokens. */
const TOKENS_TAKEN_OVER = `:is(:where(pre,.gatsby-code-editable>*).gatsby-code-lines,.gatsby-code-inline)${HEAVY} .token,${CODE} span[class].token`;
/** A Prism stylesheet also colours the wrapper, inline code and the selection for its own theme. */
const OVER_LEFT_OVERS =
  `:is(${ROOTS})${HEAVY}{${FRAME}}.gatsby-code-inline${HEAVY}{text-shadow:none}` +
  `${CODE}${HEAVY} ::selection{background:#6e8cff50;color:currentColor}`;

/**
 * One rule for each group of tokens, whose values follow the colour mode. The markup is thus the
 * same in both modes. With `takeOver`, the rules outweigh a Prism stylesheet that the site still has.
 */
export function themeStylesheet(themes: Themes, { takeOver = false } = {}): string {
  const { light, dark = light, darkSelector } = themes;
  const weight = takeOver ? HEAVY : '';
  const colours = `${ROOTS}{${plainRule(light, dark)}}` + tokenRules(light, dark, CODE + weight);

  return [
    // Undoes a site's own `pre` and `code` colours, and frameworks' classes such as `.tag`.
    `${PRE}${weight},${PRE}${weight}>code,${EDITOR_PRE}${weight}`,
    '{background:none;color:inherit;text-shadow:inherit}',
    `${takeOver ? TOKENS_TAKEN_OVER : `${CODE} .token`}{all:unset}`,
    `${ROOTS}{${LIGHT_MODE};${FRAME};color-scheme:var(--_color-scheme)}`,
    takeOver ? OVER_LEFT_OVERS : '',
    // Paper is white, and browsers leave backgrounds out: dark colours are for screens alone.
    isDark(light) ? `@media screen{${colours}}` : colours,
    themes.dark ? darkModeRules(darkSelector) : '',
    // ANSI colours follow the mode.
    !themes.dark && isDark(light) ? `@media screen{${ROOTS}{${DARK_MODE}}}` : '',
  ].join('');
}

function tokenRules(light: PrismTheme, dark: PrismTheme, scope: string): string {
  const [lightStyles, darkStyles] = [tokenStyles(light), tokenStyles(dark)];
  const selectorsByRule = new Map<string, string[]>();
  for (const selector of new Set([...lightStyles.keys(), ...darkStyles.keys()])) {
    const rule = merged(styleFor(lightStyles, selector), styleFor(darkStyles, selector));
    const scoped = `${scope} ${selector}`;
    if (rule) selectorsByRule.set(rule, [...(selectorsByRule.get(rule) ?? []), scoped]);
  }
  return Array.from(selectorsByRule, ([rule, all]) => `${all.join()}{${rule}}`).join('');
}

function merged(light: Declarations, dark: Declarations): string {
  return Array.from(
    new Set([...light.keys(), ...dark.keys()]),
    (property) => `${property}:${byMode(light.get(property), dark.get(property))}`,
  ).join(';');
}

function isDark({ plain }: PrismTheme): boolean {
  const background = colord(plain.backgroundColor ?? '');
  if (background.isValid() && background.alpha() > 0.5) return background.isDark();
  const text = colord(plain.color ?? '');
  return text.isValid() && text.isLight();
}

/** The three that matter most go through properties, which a live block's parts also read. */
function plainRule(light: PrismTheme, dark: PrismTheme): string {
  const [inLight, inDark] = [plainDeclarations(light), plainDeclarations(dark)];
  for (const name of ['color', 'background']) {
    const property = `--_${name}`;
    const value = `var(--fence-${name},${byMode(inLight.get(property), inDark.get(property))})`;
    for (const declarations of [inLight, inDark]) declarations.set(property, value);
  }
  // A live block has the page's font, and sizes its parts by this property.
  if (inLight.has('font-size') && inDark.has('font-size')) {
    for (const each of [inLight, inDark]) each.set('--_size', each.get('font-size')!);
  }
  return merged(inLight, inDark);
}

function plainDeclarations(theme: PrismTheme): Declarations {
  const { color = 'CanvasText', backgroundColor = 'Canvas', ...others } = theme.plain;
  return declarationsOf({
    ...others,
    '--_color': color,
    '--_background': backgroundColor,
    '--_color-scheme': isDark(theme) ? 'dark' : 'light',
  });
}

/** Declarations by selector: `.keyword`, or `.language-css .keyword` for one language. */
type TokenStyles = Map<string, Declarations>;

function tokenStyles({ styles }: PrismTheme): TokenStyles {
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
function styleFor(table: TokenStyles, selector: string): Declarations {
  const general = table.get(selector.slice(selector.lastIndexOf(' .') + 1)) ?? [];
  return new Map([...general, ...(table.get(selector) ?? [])]);
}

function identifier(name: string): string {
  return name.replace(
    /^\d|[^\w-]/gu,
    (character) => `\\${character.codePointAt(0)!.toString(16).padStart(6, '0')}`,
  );
}

/** CSS values by property. */
type Declarations = Map<string, string>;

/** The properties of text for which a bare number is no length. */
const UNITLESS = /^(?:--|opacity$|font-weight$|line-height$|tab-size$|z-index$|font-size-adjust$)/;

/** A theme's styles are React's, where `fontSize: 14` means 14px. */
function declarationsOf(style: Readonly<Record<string, unknown>>): Declarations {
  const declarations: Declarations = new Map();
  for (const [name, value] of Object.entries(style)) {
    if (typeof value !== 'string' && typeof value !== 'number') continue;
    const property = name.startsWith('--') ? name : name.replace(/[A-Z]/g, '-$&').toLowerCase();
    const unit = typeof value === 'number' && !UNITLESS.test(property) ? 'px' : '';
    // The sheet goes into a `style` element, which `</style` would end.
    if (value !== '') declarations.set(property, `${value}${unit}`.replace(/</g, '\\3c '));
  }
  return declarations;
}
