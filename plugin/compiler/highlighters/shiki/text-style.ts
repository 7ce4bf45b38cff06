import type { PrismTheme } from 'prism-react-renderer';

/** All that Shiki takes from a theme for a token, as CSS values. */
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
