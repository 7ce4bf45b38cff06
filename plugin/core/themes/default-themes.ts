import type { PrismTheme } from 'prism-react-renderer';

/**
 * Token types, with a colour for light and for dark. All meet WCAG AA on every line background.
 * Punctuation has none on purpose: it is nearly half of all tokens, and then needs no markup.
 */
const PALETTE: [types: string, light: string, dark: string][] = [
  ['comment prolog doctype cdata', '#586170', '#a0abbd'],
  ['keyword atrule important', '#8a2bb8', '#d4a5ff'],
  ['string char attr-value inserted url', '#146b2e', '#9fdc92'],
  ['function selector title coord', '#1652c2', '#8dbbff'],
  ['number boolean constant regex symbol variable', '#9a4300', '#ffb783'],
  ['class-name builtin attr-name', '#7a5200', '#f0d27f'],
  ['tag deleted', '#b3202c', '#ff9d9d'],
  ['property', '#09636f', '#7fdbe0'],
  ['operator', '#4a5363', '#b4bfd1'],
  ['script style interpolation', '#1c2230', '#e4e9f2'],
];

function themeOf(column: 1 | 2, color: string, backgroundColor: string): PrismTheme {
  return {
    plain: { color, backgroundColor },
    styles: [
      // A later entry wins where a token has two types: bash's `builtin class-name`, say.
      ...PALETTE.map((row) => ({
        types: row[0].split(' '),
        style: { color: row[column] },
      })).reverse(),
      { types: ['bold'], style: { fontWeight: 'bold' } },
      { types: ['italic'], style: { fontStyle: 'italic' } },
    ],
  };
}

export const DEFAULT_THEMES = {
  light: themeOf(1, '#1c2230', '#f8f9fb'),
  dark: themeOf(2, '#e4e9f2', '#141923'),
};
