import { readFileSync } from 'node:fs';
import { LABEL_NAMES, misspeltLabels } from './misspelt-labels.js';

test("a near miss is named, and a label for a site's own command is not", () => {
  expect(misspeltLabels({ copy: '', copyfailed: '', colapsedLines: '', logSelection: '' })).toEqual(
    [
      expect.stringMatching(/`copyfailed`.*Did you mean `copyFailed`/),
      expect.stringMatching(/`colapsedLines`.*Did you mean `collapsedLines`/),
    ],
  );
});

test('the docs name every label', () => {
  const docs = ['options', 'editor'].map((page) => readFileSync(`docs/${page}.md`, 'utf8')).join();
  expect(
    LABEL_NAMES.filter((name) => !docs.includes(`\`${name}\``) && !/^heading\d$/.test(name)),
  ).toEqual([]);
});
