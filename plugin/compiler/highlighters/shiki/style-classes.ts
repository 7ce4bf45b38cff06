/*
 * A token's type gives it the style of a typical token of that type. Where Shiki's differs in some
 * property, the token also gets a class for that property's value in each mode. Classes for single
 * values, unlike classes for pairs, are few enough to list before any code has been seen.
 */
import type { PrismTheme } from 'prism-react-renderer';

interface StyleClasses {
  /** Each mode's theme, with the rules of the classes after those of the types. */
  themes: PrismTheme[];
  /** The extra classes that give a token of this type these styles, of which each mode has one. */
  classesFor(type: string, styles: readonly TextStyle[]): string[];
}

interface Choice {
  property: keyof TextStyle;
  mode: number;
  /** The custom property that a class sets. */
  variable: string;
  classOfValue: Map<string, string>;
}

export function styleClasses(modes: readonly Mode[]): StyleClasses {
  const choices = choicesOf(modes);
  const variableOf = (property: keyof TextStyle, mode: number): string =>
    choices.find((choice) => choice.property === property && choice.mode === mode)!.variable;

  // Values go through a CSS variable even with one theme. The stylesheet merges equal rules, so a
  // rule equal to a type's would move up to it, and no longer override the other types.
  const rulesFor = (mode: number): PrismTheme['styles'] =>
    choices.flatMap(({ property, variable, classOfValue, mode: own }) =>
      Array.from(classOfValue, ([value, name]) => ({
        types: [name],
        style: {
          [variable]: value,
          ...(own === 0 && { [property]: `var(${variableOf(property, mode)})` }),
        },
      })),
    );

  // A type that only the dark theme has would otherwise get its rule after the classes.
  const allTypes = modes.flatMap(({ theme }) => theme.styles.flatMap(({ types }) => types));

  return {
    themes: modes.map(({ theme }, mode) => ({
      plain: theme.plain,
      styles: [...theme.styles, { types: allTypes, style: {} }, ...rulesFor(mode)],
    })),
    classesFor(type, styles) {
      const given = modes.map(({ theme }) => styleOfType(theme, type));
      return choices
        .filter(({ property }) =>
          given.some((style, at) => style[property] !== styles[at]![property]),
        )
        .map(({ property, mode, classOfValue }) => classOfValue.get(styles[mode]![property])!);
    },
  };
}

/** Class names depend on the themes alone, so that every page and every process agrees on them. */
function choicesOf(modes: readonly Mode[]): Choice[] {
  return PROPERTIES.flatMap((property, index) => {
    const values = modes.map(
      ({ styles }) => new Set([PLAIN_STYLE, ...styles].map((style) => style[property])),
    );
    if (values.every(({ size }) => size === 1)) return [];
    return values.map((ofMode, mode): Choice => {
      const prefix = `_${'abcdefgh'[index * 2 + mode]!}`;
      const classes = Array.from(ofMode, (value, at) => [value, `${prefix}${at}`] as const);
      return { property, mode, variable: `--${prefix}`, classOfValue: new Map(classes) };
    });
  });
}

/** The properties that Shiki takes from a theme for a token, as CSS values. */
export type TextStyle = Record<keyof typeof PLAIN_STYLE, string>;

/** The style of text that is in no token. */
export const PLAIN_STYLE = {
  color: 'currentColor',
  fontStyle: 'normal',
  fontWeight: 'normal',
  textDecorationLine: 'none',
};

export const PROPERTIES = Object.keys(PLAIN_STYLE) as (keyof TextStyle)[];

/** One colour mode of a site. */
export interface Mode {
  /** Colours tokens by their types alone, which is all that `<Code>` and the editor have. */
  theme: PrismTheme;
  /** Every style that it can give a token, or at least every value of each property. */
  styles: TextStyle[];
  /** The style of a token; absent in a Prism theme, which goes by the type. */
  styleOfScopes?: (scopes: readonly string[]) => TextStyle;
}

/** The style that the stylesheet gives a token for these classes. */
export function styleOfType({ plain, styles }: PrismTheme, type: string): TextStyle {
  const classes = type.split(' ');
  const result = { ...PLAIN_STYLE };
  for (const { types, style } of styles) {
    if (!types.some((name) => classes.includes(name))) continue;
    for (const property of PROPERTIES) result[property] = style[property] ?? result[property];
  }
  return result.color === plain.color ? { ...result, color: PLAIN_STYLE.color } : result;
}
