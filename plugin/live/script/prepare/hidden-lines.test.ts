import fc from 'fast-check';
import { shownLine } from '../run/script.js';
import { moveHiddenLines, withHiddenLines } from './hidden-lines.js';

/** Each letter is a line, and capitals are hidden. */
function afterEdit(written, edited) {
  const hidden = {};
  const shown = [];
  for (const line of written) {
    if (/[A-Z]/.test(line)) (hidden[shown.length] ??= []).push(line);
    else shown.push(line);
  }
  const text = [...edited].join('\n');
  return withHiddenLines(text, moveHiddenLines(hidden, shown.join('\n'), text));
}

test.each([
  ['AaB', 'xay', 'AxayB'],
  ['AaB', 'x', 'AxB'],
  ['aHb', 'xab', 'xaHb'],
  ['aHb', 'axb', 'aHxb'],
  ['aHb', 'xyb', 'xyHb'],
  ['aHb', 'xy', 'xHy'],
  ['aHb', 'b', 'Hb'],
  ['abHcd', 'xabc', 'xabHc'],
  ['abHcd', 'axyzd', 'aHxyzd'],
  ['aHbIc', 'ac', 'aHIc'],
])('%s, edited to %s, runs as %s', (written, edited, program) => {
  expect(afterEdit(written, edited).program.replaceAll('\n', '')).toBe(program);
});

test('no edit loses or reorders a line, and errors name the lines that show', () => {
  const lines = (letters) => fc.string({ unit: fc.constantFrom(...letters), minLength: 1 });
  fc.assert(
    fc.property(lines('abcHIJ'), lines('abcx'), (written, edited) => {
      const { program, hiddenLines } = afterEdit(written, edited);
      expect(program.replace(/[^A-Z]/g, '')).toBe(written.replace(/[^A-Z]/g, ''));
      expect(program.replace(/[^a-z]/g, '')).toBe(edited);
      program.split('\n').forEach((line, index) => {
        const shown = edited[shownLine(index + 1, hiddenLines) - 1];
        expect(shown).toBe(/[a-z]/.test(line) ? line : undefined);
      });
    }),
    { seed: 7, numRuns: 500 },
  );
});

test('text that is not edited runs as written', () => {
  fc.assert(
    fc.property(fc.stringMatching(/^[abHI]{0,6}a[abHI]{0,6}$/), (written) => {
      const { program } = afterEdit(written, written.replace(/[A-Z]/g, ''));
      expect(program.replaceAll('\n', '')).toBe(written);
    }),
    { seed: 7 },
  );
});
