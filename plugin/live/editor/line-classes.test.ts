import fc from 'fast-check';
import { followEdit } from './line-classes.js';

const placeOf = (line: number, before: string, after: string): number[] =>
  Object.keys(followEdit({ [line]: true }, before, after)).map(Number);

test.each([
  ['a new line that starts alike', 0, 'const a', 'const b\nconst a', [1]],
  ['Enter after its indent', 1, 'a\n  b', 'a\n  \n  b', [2]],
  ['Enter in its middle', 1, 'a\nbc\nd', 'a\nb\nc\nd', [1]],
  ['changes on both sides', 1, 'a\nb\nc', 'x\ny\nb\nz', [2]],
  ['joining it to the line above', 1, 'a\nb\nc', 'ab\nc', []],
])('a value follows %s', (_name, line, before, after, places) => {
  expect(placeOf(line, before, after)).toEqual(places);
});

test('values stay on their lines when others are inserted or removed', () => {
  const lines = fc.uniqueArray(fc.stringMatching(/^[ab ]{0,4}$/), { minLength: 4, maxLength: 12 });
  fc.assert(
    fc.property(lines, fc.nat(), fc.nat(), (long, at, count) => {
      const short = [...long];
      short.splice(at % long.length, 1 + (count % 3));
      for (const [before, after] of [
        [long, short],
        [short, long],
      ] as const) {
        const moved = followEdit<string>({ ...before }, before.join('\n'), after.join('\n'));
        const kept = after.flatMap((line, index) =>
          before.includes(line) ? [[`${index}`, line]] : [],
        );
        expect(Object.entries(moved)).toEqual(kept);
      }
    }),
    { seed: 1 },
  );
});
