import fc from 'fast-check';
import { element, textOf } from '../../../core/view/tree.js';
import { wrapColumns } from '../index.js';
import { LineMap } from './line-map.js';
import { columnMover } from './typed-block.js';

const SEEDED = { seed: 14, numRuns: 300 };

test('a word keeps its place when directives around it go', () => {
  const name = fc.stringMatching(/^[a-e]{1,4}$/);
  const part = fc.tuple(name, fc.constantFrom(' ', '; ', '(', ' / '), fc.boolean());
  const ending = fc.constantFrom('', ' // [!code focus]');
  fc.assert(
    fc.property(fc.array(part, { minLength: 1, maxLength: 6 }), ending, (parts, last) => {
      let [before, after] = ['', ''];
      const places = parts.map(([word, gap, hasDirective]) => {
        if (hasDirective) before += '/* [!code ++] */ ';
        const place = [before.length, after.length, word.length];
        [before, after] = [before + word + gap, after + word + gap];
        return place;
      });
      const move = columnMover(before + last, after);
      for (const [from, to, length] of places) {
        expect([move(from), move(from + length - 1) + 1]).toEqual([to, to + length]);
      }
    }),
    SEEDED,
  );
});

test('a range leads to exactly its text on the lines that stay', () => {
  const lines = fc.array(fc.tuple(fc.stringMatching(/^[a-z]{0,5}$/), fc.boolean()), {
    minLength: 1,
  });
  fc.assert(
    fc.property(lines, fc.nat(30), fc.nat(30), (written, start, length) => {
      const removals = [];
      let [offset, expected] = [0, ''];
      for (const [text, isRemoved] of written) {
        if (isRemoved) removals.push([offset, offset + text.length + 1]);
        else
          expected += text.slice(Math.max(start - offset, 0), Math.max(start + length - offset, 0));
        offset += text.length + 1;
      }
      const map = new LineMap(written.map(([text]) => text).join('\n'), removals);
      const texts = map
        .spansOf({ start, length })
        .map((span) => written[map.writtenLines[span.line] - 1][0].slice(span.start, span.end));
      expect(texts.join('')).toBe(expected);
    }),
    SEEDED,
  );
});

test('wrapping columns takes just those, and leaves each character in its tokens', () => {
  const { node } = fc.letrec((tie) => ({
    node: fc.oneof(
      { maxDepth: 3 },
      fc.stringMatching(/^[a-z]{1,4}$/),
      fc
        .tuple(fc.constantFrom('a', 'b'), fc.array(tie('node'), { minLength: 1, maxLength: 3 }))
        .map(([tag, children]) => element(tag, {}, children)),
    ),
  }));
  const characters = (each, path = '') =>
    typeof each === 'string'
      ? Array.from(each, (character) => `${path}:${character}`)
      : each.children.flatMap((child) => characters(child, path + each.tag));
  fc.assert(
    fc.property(fc.array(node, { minLength: 1 }), fc.nat(), fc.nat(), (children, first, count) => {
      const line = structuredClone(element('line', {}, children));
      const [text, before] = [textOf(line), characters(line)];
      const start = first % text.length;
      const end = start + 1 + (count % (text.length - start));
      const wrapper = element('', {});
      wrapColumns(line, start, end, wrapper);
      expect([textOf(wrapper), characters(line)]).toEqual([text.slice(start, end), before]);
    }),
    SEEDED,
  );
});
