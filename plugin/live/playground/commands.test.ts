import { draftOf, notationOf } from '../../../tests/support/draft.js';
import { blockKind, countWords } from './blocks.js';
import { markdownCommands, pasteLink, typeCharacter } from './commands.js';

const commands = markdownCommands('text');
const run = (name, notation) => notationOf(commands[name].run(draftOf(notation)));

test.each([
  ['bold', 'a «b» c', 'a **«b»** c'],
  ['italic', '«a»', '*«a»*'],
  ['italic', '**«a»**', '***«a»***'],
  ['strikethrough', '«a»', '~~«a»~~'],
  ['inlineCode', '«a»', '`«a»`'],
  ['comment', '«a»', '<!-- «a» -->'],
  ['link', '«a»', '[a](«url»)'],
  ['image', '«a»', '![a](«url»)'],
  ['heading3', 'a¦b', '### a¦b'],
  ['quote', '«a\n\nb»', '«> a\n>\n> b»'],
  ['bulletList', '«a\n  b»', '«- a\n  - b»'],
  ['numberedList', '«a\n\nb»', '«1. a\n\n2. b»'],
  ['taskList', '> a¦', '> - [ ] a¦'],
  ['codeBlock', '«a ```»', '````\n«a ```»\n````'],
])('%s toggles %j', (name, off, on) => {
  expect([run(name, off), run(name, on)]).toEqual([on, off]);
});

test.each([
  ['bold', 'a ¦', 'a **«text»**'],
  ['bold', '«a »b', '**«a»** b'],
  ['italic', '_«a»_', '«a»'],
  ['link', '¦', '[«text»](url)'],
  ['link', '«https://a.b»', '[«text»](https://a.b)'],
  ['heading1', '¦', '# «text»'],
  ['heading1', '## a¦', '# a¦'],
  ['numberedList', '- [x] a¦', '1. a¦'],
  ['rule', 'a¦b\nc', 'ab\n\n---¦\n\nc'],
  ['table', '¦', '| «text» | text |\n| --- | --- |\n|  |  |'],

  ['continueList', '- a¦', '- a\n- ¦'],
  ['continueList', '  * [x] a¦b', '  * [x] a\n  * [ ] ¦b'],
  ['continueList', '9) a¦\n10) b\n    c\n11) d', '9) a\n10) ¦\n11) b\n    c\n12) d'],
  ['continueList', '> > a¦', '> > a\n> > ¦'],
  ['continueList', '- a\n- ¦', '- a\n\n¦'],
  ['continueList', '> - a\n> - ¦', '> - a\n> ¦'],
  ['continueList', '> a\n> ¦', '> a\n\n¦'],
  ['continueList', '- a\n  - ¦', '- a\n- ¦'],
  ['continueList', 'a¦', undefined],
  ['continueList', '```\n- a¦', undefined],

  ['indent', '1. a\n2. b¦', '1. a\n   1. b¦'],
  ['indent', '1. a\n   1. b\n2. c¦', '1. a\n   1. b\n   2. c¦'],
  ['indent', '- a¦', '- a¦'],
  ['indent', 'a¦', 'a  ¦'],
  ['outdent', '1. a\n   1. b¦', '1. a\n2. b¦'],
  ['deletePair', '*¦*', '¦'],
  ['deletePair', '*a*¦*', undefined],
])('%s on %j', (name, before, after) => {
  expect(run(name, before)).toBe(after);
});

const typed = (text, start = '¦') =>
  [...text].reduce(
    (draft, character) => typeCharacter(draft, character) ?? draft.insert(character),
    draftOf(start),
  );

test.each([
  ['*', '*¦*'],
  ['**', '**¦**'],
  ['`', '`¦`'],
  ['~~', '~~¦~~'],
])('%s pairs', (text, expected) => {
  expect(notationOf(typed(text))).toBe(expected);
});

test.each([
  '**a** *b* _c_ `d` ~~e~~',
  '* a',
  '2 * 3',
  'a_b_c',
  '~5 min',
  '```js\na * b *c',
  '***a***',
])('%j comes out as typed', (text) => {
  expect(notationOf(typed(text))).toBe(`${text}¦`);
});

test.each([
  ['«a»', 'https://b.c/(d)', '[a](https://b.c/%28d%29)¦'],
  ['«a»', 'javascript:b', undefined],
  ['a¦', 'https://b.c', undefined],
  ['[a](«url»)', 'https://b.c', undefined],
])('pasting over %j', (before, pasted, after) => {
  expect(notationOf(pasteLink(draftOf(before), pasted))).toBe(after);
});

test.each([
  ['a¦', 'paragraph'],
  ['¦## a', 'heading2'],
  ['> a¦', 'quote'],
  ['- [ ] a¦', 'taskList'],
  ['* * *¦', 'rule'],
  ['| a¦ |', 'table'],
  ['<!--\na¦', 'comment'],
  ['````\n```\n# a¦', 'codeBlock'],
  ['```\n```\n- a¦', 'bulletList'],
])('%j is in a %s', (notation, kind) => {
  expect(blockKind(draftOf(notation))).toBe(kind);
});

test('marks and addresses are not words', () => {
  expect(countWords("# It's **two**\n1. [three](https://a.b/c)\n- [x] four")).toBe(4);
});

test('words are counted without Intl.Segmenter too', () => {
  const { Segmenter } = Intl;
  Intl.Segmenter = undefined;
  try {
    expect(countWords("# It's **two**\n1. [három](https://a.b/c) 3.5, a語")).toBe(6);
  } finally {
    Intl.Segmenter = Segmenter;
  }
});
