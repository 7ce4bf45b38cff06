import fc from 'fast-check';
import { encodeRuns } from './encode-runs.js';
import { decodeRuns } from './runs.js';

const byCharacter = (runs) =>
  runs.flatMap(({ text, path }) => text.split('').map((unit) => `${unit} ${path.join('/')}`));

test('decoding gives every character the path that it had', () => {
  const run = fc.record({
    text: fc.string({
      unit: fc.constantFrom('a', 'b1', ' ', '\n', '\u00a0', '.', '"', '//', '😀'),
      maxLength: 6,
    }),
    path: fc.array(fc.constantFrom('tag', 'string x', '='), { maxLength: 3 }),
  });
  fc.assert(
    fc.property(fc.array(run, { maxLength: 12 }), (runs) => {
      const paths = [];
      const encoded = encodeRuns(runs, paths);
      const text = runs.map((each) => each.text).join('');
      expect(byCharacter(decodeRuns(text, encoded, paths))).toEqual(byCharacter(runs));
    }),
    { seed: 3, numRuns: 5000 },
  );
});

test('an ordinary token costs one letter, and the space before it nothing', () => {
  const runs = [
    { text: 'let', path: ['keyword'] },
    { text: ' a ', path: [] },
    { text: '=', path: ['operator'] },
  ];
  expect(encodeRuns(runs, [])).toHaveLength(3);
});

test('more colours than there are letters survive UTF-8, and the rest are plain', () => {
  const runs = Array.from({ length: 70_000 }, (_, at) => ({ text: '.', path: [`c${at}`] }));
  const paths = [];
  const encoded = Buffer.from(encodeRuns(runs, paths)).toString();
  const decoded = decodeRuns('.'.repeat(runs.length), encoded, paths).map(({ path }) => path[0]);
  expect(decoded.findIndex((type, at) => type !== `c${at}`)).toBe(55_237);
  expect(decoded.slice(55_237).filter(Boolean)).toEqual([]);
});

test('a table that others have added to is not given the same entry twice', () => {
  const paths = [];
  encodeRuns([{ text: 'a', path: ['x'] }], paths);
  paths.push('y');
  encodeRuns([{ text: 'a', path: ['y'] }], paths);
  expect(paths).toEqual(['x', 'y']);
});
