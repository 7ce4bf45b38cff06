import Joi from 'joi';
import { themes } from 'prism-react-renderer';
import { temporaryFolder } from '../../tests/support/render-post.js';
import { pluginOptionsSchema } from './options-schema.js';
import { createCompiler } from '../compiler/compiler.js';

const errorOf = (options) => pluginOptionsSchema({ Joi }).validate(options).error?.message;

test.each([
  {},
  { theme: false },
  { defaults: { '*': 'wrap', sh: '' }, variables: { 'app.version': '1.0', port: 80 } },
  { magicComments: [{ className: 'a', line: 'b', block: { start: 'c', end: 'd' } }] },
  { theme: 'dracula' },
  {
    theme: {
      light: 'github',
      dark: themes.vsDark,
      darkSelector: 'html[data-theme="dark"], .dark > body',
    },
  },
  { theme: { darkSelector: '.dark' } },
  ...Object.values(themes).map((theme) => ({ theme })),
])('accepts options %#', (options) => {
  expect(errorOf(options)).toBeUndefined();
});

test.each([
  [{ theme: 'nightowl' }, /"theme" must name a theme: .*dracula.*nightOwl/],
  [{ theme: { dark: 'x' } }, /"theme.dark" must name a theme: .*vsDark/],
  [{ theme: true }, /"theme" must be/],
  [{ theme: { plain: {} } }, /"theme.styles" is required/],
  [{ theme: { darkSelector: '</style>' } }, /"theme.darkSelector" must be plain CSS/],
  [{ theme: { plain: { color: 'red}a{' }, styles: [] } }, /"theme.plain.color" must be plain CSS/],
  [{ defaults: { js: true } }, /"defaults.js" must be a string/],
  [{ variables: { 'a b': '1' } }, /"variables.a b" is not a name/],
  [{ magicComments: [{ className: 'a' }] }, /at least one of \[line, block\]/],
  [{ lineNumbers: 3 }, /"lineNumbers" must be a boolean/],
])('rejects %j', (options, message) => {
  expect(errorOf(options)).toMatch(message);
});

test("each of a theme's faults is listed, beside those of other options", () => {
  const options = { theme: { light: { plain: {} }, darkSelector: 'a{' }, strict: 3 };
  const { error } = pluginOptionsSchema({ Joi }).validate(options, { abortEarly: false });
  expect(error.details.map(({ message }) => message)).toEqual([
    '"theme.light.styles" is required',
    expect.stringContaining('"theme.darkSelector" must be plain CSS'),
    '"strict" must be a boolean',
  ]);
});

test("a theme's value is converted as any other is", () => {
  const { value } = pluginOptionsSchema({ Joi }).validate({ theme: 'false', strict: 'false' });
  expect(value).toEqual({ theme: false, strict: false });
});

test('the description that Gatsby makes in each process leaves out what is inside a theme', () => {
  const description = JSON.stringify(pluginOptionsSchema({ Joi }).describe());
  expect(description).toContain('"theme"');
  expect(description).not.toContain('tokenColors');
});

test.each([
  [{ aliases: { a: 'nothing' } }, /aliases\.a names "nothing"/],
  [{ grammars: { a: './nothing' } }, /grammars\.a names "\.\/nothing"/],
  [{ grammars: { a: './broken' } }, /grammars\.a failed to load.*oops/],
  [{ fileRoot: './nothing' }, /fileRoot names "\.\/nothing"/],
])('names the option that cannot be resolved in %j', async (options, message) => {
  const site = temporaryFolder({ 'broken.js': 'throw new Error("oops")' });
  await expect(createCompiler(options, { siteDirectory: site })).rejects.toThrow(message);
});
