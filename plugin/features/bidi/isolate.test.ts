import fc from 'fast-check';
import { element, textOf, toHtml } from '../../core/view/tree.js';
import { isolateRightToLeft } from './index.js';

const token = (...children) => element('span', { class: 'token string' }, children);
const shown = (nodes, language) =>
  isolateRightToLeft(nodes, language)
    .map(toHtml)
    .join('')
    .replace(/<bdi dir="ltr">(.*?)<\/bdi>/g, '«$1»')
    .replace(/<.*?>/g, '');

test.each([
  ['js', ['f(', token('"אב', ' 5"'), ', 10)'], 'f(«"אב 5"», 10)'],
  ['js', ['f(אב, גד_2ה)'], 'f(«אב», «גד_2ה»)'],
  ['js', ['[١, ٢]'], '[«١», «٢»]'],
  ['js', [token('/* \u202e x */'), ' y'], '«/* \u202e x */» y'],
  ['text', ['f("אב", 10, 20)'], 'f("«אב»", 10, 20)'],
  ['md', ['# שלום, ', 'עולם'], '# «שלום, עולם»'],
  ['js', ['f(', token('"é😀"'), ')'], 'f("é😀")'],
])('in %s, %j is isolated as %s', (language, nodes, expected) => {
  expect(shown(nodes, language)).toBe(expected);
});

test('the text stays the same, and none that runs right to left is left outside', () => {
  const text = fc.string({ unit: fc.constantFrom('א', 'ع', 'a', '1', ' ', ',', '(', '😀') });
  const nodes = fc.array(fc.oneof(text, text.map(token)));
  fc.assert(
    fc.property(nodes, fc.constantFrom('js', 'text'), (line, language) => {
      expect(isolateRightToLeft(line, language).map(textOf).join('')).toBe(
        line.map(textOf).join(''),
      );
      expect(shown(line, language).replace(/«.*?»/g, '')).not.toMatch(/[אع]/);
    }),
    { seed: 5 },
  );
});
