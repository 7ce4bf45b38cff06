import fc from 'fast-check';
import { draftOf, notationOf } from '../../../tests/support/draft.js';
import { Draft } from './draft.js';
import { replaceMatches } from './find-bar.js';
import { followEdit } from './line-classes.js';
import { NUMBER, stepNumber } from './widgets/number-widget.js';

test.each([
  ['select clamps and orders', 'a¦bc', (draft) => draft.select(9, 1), 'a«bc»'],
  ['lines by number', '¦a\nb\nc', (draft) => draft.selectLines(2, 3), 'a\n«b\nc»'],
  ['touched lines', 'a«b\n»c', (draft) => draft.selectLines(), '«ab»\nc'],
  ['expand to a word', 'a bé¦c d', (draft) => draft.expand(), 'a «béc» d'],
  ['then to the line', 'a «b»\nc', (draft) => draft.expand(), '«a b»\nc'],
  ['then to all', '«a b»\nc', (draft) => draft.expand(), '«a b\nc»'],
  ['insert', 'a«b»c', (draft) => draft.insert('xy'), 'axy¦c'],
  ['replace the selection', 'a«b»c', (draft) => draft.replace('xy'), 'a«xy»c'],
  ['replace before it', 'ab«c»', (draft) => draft.replace('xyz', 0, 1), 'xyzb«c»'],
  ['wrap', 'a«b»', (draft) => draft.wrap('(', ')'), 'a(«b»)'],
  ['wrap a placeholder', 'a¦', (draft) => draft.wrap('*', '*', 'x'), 'a*«x»*'],
  ['unwrap outside', '(«b»)', (draft) => draft.unwrap('(', ')'), '«b»'],
  ['unwrap inside', '«(b)»', (draft) => draft.unwrap('(', ')'), '«b»'],
  ['nothing to unwrap', '«*»', (draft) => draft.unwrap('*'), undefined],
  ['indent', 'a«a\n\n b»\nc', (draft) => draft.indent(), '  a«a\n\n   b»\nc'],
  ['outdent', '   a«a\n\tb\nc»', (draft) => draft.outdent(), ' a«a\nb\nc»'],
  ['outdent with the caret in the indent', ' ¦ a', (draft) => draft.outdent(), '¦a'],
])('%s', (_name, before, change, after) => {
  expect(notationOf(change(draftOf(before)))).toBe(after);
});

test('outdent undoes indent, and unwrap undoes wrap', () => {
  const text = fc.string({ unit: fc.constantFrom('a', ' ', '\n', '😀') });
  fc.assert(
    fc.property(text, fc.nat(20), fc.nat(20), (value, start, end) => {
      const draft = new Draft(value).select(start, end);
      expect(draft.indent().outdent().text).toBe(value);
      expect(draft.wrap('<', '>').unwrap('<', '>')).toEqual(draft);
    }),
    { seed: 6, numRuns: 2000 },
  );
});

test('replacements fill in groups only for a regex, which still sees its surroundings', () => {
  expect(
    replaceMatches(
      new Draft('a1 a2'),
      [
        [1, 2],
        [4, 5],
      ],
      '<$1>',
      /(?<=a)(\d)/g,
    ).text,
  ).toBe('a<1> a<2>');
  expect(replaceMatches(new Draft('a'), [[0, 1]], '$&').text).toBe('$&');
});

test.each([
  ['typing in it', 'a\nbx\nc', [1]],
  ['a line above', 'a\nx\nb\nc', [2]],
  ['Enter at its end', 'a\nb\n\nc', [1]],
  ['deleting the line above', 'b\nc', [0]],
  ['deleting it', 'a\nc', []],
])('a highlight follows %s', (_name, after, lines) => {
  expect(Object.keys(followEdit({ 1: 'x' }, 'a\nb\nc', after)).map(Number)).toEqual(lines);
});

test.each([
  ['9px', 1, '10px'],
  ['0.1rem', 2, '0.3rem'],
  ['.50', -51, '-0.01'],
  ['-1%', 1, '0%'],
])('%s moves by %i to %s', (text, steps, expected) => {
  expect(stepNumber(text, steps)).toBe(expected);
});

test('a number is no part of a name, colour or version', () => {
  expect('h1 #123 a-2 1.2.3 4x (-5, 6.5em)'.match(new RegExp(NUMBER, 'g'))).toEqual([
    '-5',
    '6.5em',
  ]);
});
