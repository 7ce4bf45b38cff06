/*
 * A token's type gives it the style of a typical token of that type. Where Shiki's differs in some
 * property, the token also gets a class for that property's value in each mode. Classes for single
 * values, unlike classes for pairs, are few enough to list before any code has been seen.
 */
import type { PrismTheme } from 'prism-react-renderer';
import { PLAIN_STYLE, PROPERTIES, styleOfType, type Mode, type TextStyle } from './text-style.js';

export interface StyleClasses {
  /** Each mode's theme, with the rules of the classes after those of the types. */
  themes: PrismTheme[];
  /** What a token of this type needs besides, to have these styles: one for each mode. */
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

  // Through a variable even with one theme: a rule equal to a type's would be merged with that one,
  // and lose its place after the other types.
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

/** Named from the themes alone, so that every page and every process agrees. */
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
