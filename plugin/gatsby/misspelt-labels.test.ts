import { readFileSync } from 'node:fs';
import { temporaryFolder } from '../../tests/support/render-post.js';
import { createCompiler } from '../compiler/compiler.js';
import { LABEL_NAMES, misspeltLabels } from './misspelt-labels.js';

async function messagesOf(names, files = {}, options = {}) {
  const labels = Object.fromEntries(names.map((name) => [name, 'Text']));
  const siteDirectory = temporaryFolder(files);
  return misspeltLabels(await createCompiler({ ...options, labels }, { siteDirectory }));
}

test('a near miss is named, and a distant name is not', async () => {
  expect(await messagesOf(['copy', 'copyfailed', 'colapsedLines', 'logSelection'])).toEqual([
    expect.stringMatching(/`copyfailed`.*Did you mean `copyFailed`/),
    expect.stringMatching(/`colapsedLines`.*Did you mean `collapsedLines`/),
  ]);
});

const FENCE = { fences: { note: './fences/a' } };

test.each([
  ['a fence', { 'fences/a.tsx': `useLabels({ note: 'Note' });` }, FENCE],
  [
    'a module that a fence imports',
    { 'fences/a.js': `import './b';`, 'fences/b.ts': `export const b = { 'note': 'Note' };` },
    FENCE,
  ],
  [
    'a JSON file that a fence imports',
    { 'fences/a.js': `import b from './b.json';`, 'fences/b.json': `{ "note": "Note" }` },
    FENCE,
  ],
  [
    'a fence from a package',
    { 'node_modules/a/index.js': `import './b.js';`, 'node_modules/a/b.js': `f({note:"Note"})` },
    { fences: { note: 'a' } },
  ],
  ['a component that no option names', { 'src/a/b.jsx': `useLabels({ note: 'Note' });` }, {}],
  ["a playground's command", { 'src/a.js': `<Playground commands={{ note }} />` }, {}],
  [
    'a drop-down of md live',
    { 'a.js': `export default { toolbar: [[{ menu: 'note', items: [] }]] };` },
    { live: { markdown: './a' } },
  ],
])(
  'the label of %s is no misspelling, and a slip beside it still is',
  async (_, files, options) => {
    expect(await messagesOf(['note', 'copyed'], files, options)).toEqual([
      expect.stringMatching(/`copyed`.*Did you mean/),
    ]);
  },
);

test.each([
  ['the translations', { 'fences/a.js': '', 'src/labels.js': `export default { note: 'Text' };` }],
  ["a fence's text", { 'fences/a.js': `useLabels({ hint: 'note', footnote: a.note });` }],
])('a name that is only in %s is reported', async (_, files) => {
  expect(await messagesOf(['note'], files, FENCE)).toEqual([
    expect.stringMatching(/`note`.*Did you mean `quote`/),
  ]);
});

test('the docs name every label', () => {
  const docs = ['options', 'editor'].map((page) => readFileSync(`docs/${page}.md`, 'utf8')).join();
  expect(
    LABEL_NAMES.filter((name) => !docs.includes(`\`${name}\``) && !/^heading\d$/.test(name)),
  ).toEqual([]);
});
