import fc from 'fast-check';
import { draftOf, notationOf } from '../../../../tests/support/draft.js';
import { commands } from './commands';

const run = (name, draft) => commands[name].run(draft);

test.each([
  ['bold', 'a ¦', 'a [* «text»]'],
  ['bold', '¦ > a', ' > [* «text»]a'],
  ['bold', 'a« b »c', 'a [* «b»] c'],
  ['bold', '[* «a»]', '«a»'],
  ['bold', '«[* a]»', '«a»'],
  ['bold', '[* a¦b]', 'a¦b'],
  ['bold', '[* ¦]', '¦'],
  ['italic', '[* ¦]', '[*/ ¦]'],
  ['italic', '[* ab¦]', '[*/ ab¦]'],
  ['underline', '[/* «a b»]', '[*/_ «a b»]'],
  ['bold', '[*/ «a»]', '[/ «a»]'],
  ['larger', '[*/ «a»]', '[**/ «a»]'],
  ['largest', '[*** «a»]', '«a»'],
  ['bold', '[* a «b» c]', '[* a] «b» [* c]'],
  ['bold', '[* a] «b» [* c]', '[* a «b» c]'],
  ['italic', '[* a «b] c»', '[* a] [*/ «b] [/ c»]'],
  ['italic', '[* a [/ «b»]]', '[* a «b»]'],
  ['bold', '[/* a [_ b]] «c»', '[/* a [_ b]] [* «c»]'],
  ['bold', '[ta¦bs]', '[* [ta¦bs]]'],
  ['bold', '«a `b» c`', '[* «a `b c`»]'],
  ['bold', '«a]b»', '[* «a]][* b»]'],
  ['bold', '« a\n\n> b»', ' [* «a]\n\n> [* b»]'],
  ['bold', ' [* «a]\n> [* b»]', ' «a\n> b»'],
  ['link', '«a»', '[«a»]'],
  ['link', '[* [a¦b]]', '[* «ab»]'],
  ['link', '[* a ¦]', '[* a [«page»]]'],
  ['inlineCode', '«a\nb»', '`«a`\n`b»`'],
  ['inlineCode', '`«a`\n`b»`', '«a\nb»'],
  ['formula', '$«a»$', '«a»'],
  ['bulletList', '¦', ' ¦'],
  ['bulletList', '  a¦', 'a¦'],
  ['quote', ' a¦', ' > a¦'],
  ['quote', '> a«a\n\nb»', '> a«a\n\n> b»'],
  ['quote', '> a¦', 'a¦'],
  ['indent', 'a¦b', '  a¦b'],
  ['outdent', '\u3000\u3000a¦', '\u3000a¦'],
  ['continueLine', '  a¦ b', '  a\n  ¦b'],
  ['continueLine', ' > a¦', ' > a\n > ¦'],
  ['continueLine', ' > ¦', ' ¦'],
  ['continueLine', '  ¦', ' ¦'],
  ['continueLine', 'a¦', undefined],
])('%s on %j gives %j', (name, before, after) =>
  expect(notationOf(run(name, draftOf(before)))).toBe(after),
);

const selectionIn = (...bits) =>
  fc
    .tuple(
      fc.string({ unit: fc.constantFrom(...bits), maxLength: 20, size: 'max' }),
      fc.nat(),
      fc.nat(),
    )
    .map(([text, ...ends]) =>
      draftOf(`¦${text}`).select(...ends.map((end) => end % (text.length + 1))),
    );
const STYLES = ['bold', 'italic', 'underline', 'larger', 'largest'];
const settings = { seed: 1, numRuns: 2000 };

test('no format loses a letter, wherever the selection is', () => {
  const names = fc.constantFrom(...STYLES, 'link', 'inlineCode', 'formula', 'bulletList', 'quote');
  const drafts = selectionIn(...'AB😀 \n[]`$#', '[* ', '[/_ ', '> ');
  const letters = ({ text }) => text.replace(/[^AB\ud800-\udfff]/g, '');
  fc.assert(
    fc.property(names, drafts, (name, draft) =>
      expect(letters(run(name, draft))).toBe(letters(draft)),
    ),
    settings,
  );
});

test('a style given twice to plain words leaves them as they were', () => {
  const drafts = selectionIn(...'AB \n', '`C`').filter(({ selected }) => selected.trim());
  fc.assert(
    fc.property(fc.constantFrom(...STYLES), drafts, (name, draft) => {
      const styled = run(name, draft);
      expect(styled.text).not.toBe(draft.text);
      expect(run(name, styled).text).toBe(draft.text);
    }),
    settings,
  );
});
