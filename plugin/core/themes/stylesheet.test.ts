import { transformSync } from 'esbuild';
import { allNamedThemes } from '../../compiler/highlighters/theme-option.js';
import { themeStylesheet } from './stylesheet.js';

const NAMED_THEMES = allNamedThemes();
const themeOf = (plain, style = {}) => ({ plain, styles: [{ types: ['keyword'], style }] });

test('numbers in a theme mean what they do in React', () => {
  const css = themeStylesheet({
    light: themeOf(
      { fontSize: 14, lineHeight: 1.5, tabSize: 4 },
      { fontWeight: 700, opacity: 0.7, letterSpacing: 1, color: null },
    ),
  });
  expect(css).toContain('font-size:14px;line-height:1.5;tab-size:4;');
  expect(css).toContain('--_size:14px');
  expect(css).toContain('.keyword{font-weight:700;opacity:0.7;letter-spacing:1px}');
});

test("a value cannot end the page's style element", () => {
  expect(themeStylesheet({ light: themeOf({ fontFamily: '"</style>"' }) })).not.toContain('<');
});

test('a style that one mode lacks is unset there', () => {
  const css = themeStylesheet({ light: themeOf({}), dark: themeOf({}, { fontStyle: 'italic' }) });
  expect(css).toContain('.keyword{font-style:var(--_dark,italic)}');
});

test.each(Object.keys(NAMED_THEMES))('%s gives valid CSS, alone and in a pair', (name) => {
  const light = NAMED_THEMES[name];
  for (const themes of [{ light }, { light, dark: NAMED_THEMES.dracula }]) {
    for (const takeOver of [false, true]) {
      const css = themeStylesheet(themes, { takeOver });
      expect(transformSync(css, { loader: 'css' }).warnings).toEqual([]);
      expect(css).not.toMatch(/undefined|:[;}]/);
    }
  }
});
