import Joi from 'joi';
import { findShiki } from '../compiler/highlighters/shiki/installed-shiki.js';
import { prismHighlighter } from '../compiler/highlighters/prism.js';
import { pluginOptionsSchema } from './options-schema.js';

const errorOf = (options) => pluginOptionsSchema({ Joi }).validate(options).error?.message;
const withShiki = (theme) => ({ highlighter: 'shiki', theme });
const colouring = (foreground) => ({ tokenColors: [{ scope: 'a', settings: { foreground } }] });

test.each([
  false,
  'github-dark',
  { darkSelector: '.dark' },
  { light: 'github-light', dark: colouring('var(--a)'), darkSelector: '.dark' },
  { light: { plain: { fontSize: 14 }, styles: [] }, dark: 'nord' },
  { name: 'a', settings: [{ settings: { foreground: '' } }] },
  { colors: { 'editor.background': '#000', focusBorder: null } },
])('with Shiki, accepts %j', (theme) => {
  expect(errorOf(withShiki(theme))).toBeUndefined();
});

test("accepts each of Shiki's themes as an object", async () => {
  const { bundledThemes } = await findShiki([process.cwd()]).load('themes');
  for (const [name, load] of Object.entries(bundledThemes)) {
    expect([name, errorOf(withShiki((await load()).default))]).toEqual([name, undefined]);
  }
});

test.each([
  [{ theme: 'github-dark' }, /"theme" must name a theme: .*set highlighter: 'shiki'/],
  [{ theme: colouring('#000') }, /"theme" is a VS Code theme.*set highlighter: 'shiki'/],
  [{ theme: { dark: colouring('#000') } }, /"theme.dark" is a VS Code theme/],
  [withShiki(colouring('red}a{')), /"theme.tokenColors\[0\].settings.foreground" must be plain/],
  [withShiki({ colors: { 'editor.background': '</style>' } }), /must be plain CSS/],
  [withShiki({ colors: {}, colorReplacements: { '#000': 'a;b' } }), /must be plain CSS/],
  [withShiki({ tokenColors: './a.tmTheme' }), /"theme.tokenColors" must be an array/],
  [withShiki({ include: './a.json', tokenColors: [] }), /"theme.include" names a file/],
  [withShiki(true), /"theme" must be/],
])('rejects %j', (options, message) => {
  expect(errorOf(options)).toMatch(message);
});

test("Prism rejects a theme of Shiki's that another entry of the plugin gave", () => {
  expect(() => prismHighlighter({ theme: { dark: 'nord' }, languages: { grammars: {} } })).toThrow(
    /theme\.dark is not one of Prism's themes/,
  );
});
