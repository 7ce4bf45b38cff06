import fc from 'fast-check';
import { renderMarkdown } from '../../../tests/support/render-markdown.js';
import { fence } from '../../../tests/support/render-post.js';
import { parseInfo } from '../../core/info/parse-info.js';
import { ATTRIBUTES } from '../../features/features.js';
import { misspeltAttributes } from './misspelt-attributes.js';

const noticesOf = (info) => misspeltAttributes(parseInfo(info, () => undefined, ATTRIBUTES));

test.each([
  ['js titel="a"', 'title'],
  ['js:titel=a', 'title'],
  ['js tittle=a', 'title'],
  ['js higlight={1}', 'highlight'],
  ['js flie=./a.js', 'file'],
  ['js scr=/a', 'src'],
  ['js lvie', 'live'],
  ['js showLineNumber', 'showLineNumbers'],
  ['js no-copi warp', 'noCopy'],
  ['js title="a" max_line=3', 'maxLines'],
  ['ts twoslsh', 'twoslash'],
  ['js {titel="a"}', 'title'],
])('%s is taken for %s', (info, name) => {
  expect(noticesOf(info)[0]).toContain(`Did you mean \`${name}\`?`);
});

test.each([
  'js TITLE=a show_line_numbers',
  'js dark theme=a tag=b math=c',
  'js Two lives and a warp',
  'sh Titles',
  'js titles',
  'js link=a tabs fill=b',
  'js title="titel=a"',
])('%s has no slip', (info) => {
  expect(noticesOf(info)).toEqual([]);
});

test('any letter dropped from a long name, or doubled in it, is noticed', () => {
  const names = ATTRIBUTES.names().filter((name) => name.length > 6);
  const slip = fc.tuple(fc.constantFrom(...names), fc.nat(), fc.constantFrom(0, 2));
  fc.assert(
    fc.property(slip, ([name, place, times]) => {
      const letters = [...name];
      letters[place % name.length] = name[place % name.length].repeat(times);
      const key = letters.join('');
      fc.pre(!ATTRIBUTES.get(key));
      expect(noticesOf(`js ${key}=1`)).toHaveLength(1);
    }),
    { seed: 1 },
  );
});

test("a build gives a notice with its place, but not in a site's own languages", async () => {
  const source = ['toml', 'unheard', 'js'].map((name) => fence(`${name} titel=a`, 'a')).join('');
  const { diagnostics } = await renderMarkdown(source, {
    files: { 'own.js': '' },
    options: { fences: { toml: './own.js' } },
  });
  expect(diagnostics.filter(({ code }) => code === 'misspelt-attribute')).toMatchObject([
    { severity: 'notice', file: 'posts/post.md', line: 7 },
  ]);
});
