import fc from 'fast-check';
import { renderToString } from 'react-dom/server';
import { renderMarkdown } from '../../tests/support/render-markdown.js';
import { fence } from '../../tests/support/render-post.js';
import { AttributeTable } from '../core/info/attributes.js';
import { attributeOf } from '../core/info/meta.js';
import { parseInfo } from '../core/info/parse-info.js';
import { LIMITS } from '../core/limits.js';
import { Code } from '../live/code/code.js';
import { fragmentOf, rangesIn } from './line-links/fragment.js';

const numbered = (count) => Array.from({ length: count }, (_, index) => `n${index + 1}`).join('\n');
const htmlOf = async (info, count = 6) =>
  (await renderMarkdown(fence(info, numbered(count)))).html.replace(/ data-fence-css="[^"]*"/, '');
const firstHidden = (html) => /gatsby-code-rest.*?>(n\d+)/s.exec(html)?.[1];

test.each([
  ['maxLines=2', 'n3'],
  ['max_lines="5"', 'n6'],
  ['maxLines={2}', 'n3'],
  ['maxLines=2 collapse={2-4}', 'n5'],
  ['maxLines=1 collapse={2-4}', 'n2'],
  ['maxLines=2 collapse={2-6}', undefined],
  ['maxLines=6', undefined],
  ['maxLines=0', undefined],
  ['maxLines=false', undefined],
  ['maxLines=-1', undefined],
  ['maxLines=x', undefined],
  ['maxLines', undefined],
])('%s hides from %s on', async (attributes, line) => {
  const html = await htmlOf(`text ${attributes}`);
  expect([firstHidden(html), html.includes('gatsby-code-more')]).toEqual([line, Boolean(line)]);
});

test('maxLines also cuts a block that is too long to be coloured', async () => {
  const count = LIMITS.lines + 1;
  const html = await htmlOf('text maxLines=3', count);
  expect(firstHidden(html)).toBe('n4');
  expect(html.replace(/<[^>]*>/g, '')).toContain(numbered(count));
});

test('the buttons and links add no text, and hide no code, in a feed', async () => {
  const textOf = (html) => html.replace(/<[^>]*>/g, '');
  const html = await htmlOf('text id=a maxLines=2 wrapButton');
  expect(textOf(html)).toBe(textOf(await htmlOf('text')));
  expect(html.match(/<\w+(?=[^>]* hidden)/g)).toEqual(['<button', '<button', '<button']);
});

test('a synonym is one more name of an attribute', () => {
  const attribute = { names: 'wrapButton toggleWrap', isSwitch: true };
  const table = new AttributeTable([attribute]);
  const { meta, title } = parseInfo('js My Example toggle-wrap', () => {}, table);
  expect([attributeOf(meta, attribute.names), title]).toEqual([true, 'My Example']);
});

test('<Code> colours `ansi`, in the frame of a terminal', () => {
  const html = renderToString(<Code language="ansi" code={'\x1b[31mred\x1b[0m'} />);
  expect(html).toMatch(/gatsby-code-terminal.*<span class="token ansi-fg-1">red</);
});

test('wrapButton=false gives no button', async () => {
  expect(await htmlOf('text wrapButton=false')).not.toContain('wrap-button');
});

test('<Code id> has links to its lines', () => {
  const html = renderToString(<Code id="a" code={'x\ny'} lineNumbers={7} />);
  expect(html.match(/href="[^"]*"/g)).toEqual(['href="#a-L7"', 'href="#a-L8"']);
});

test('any id and any two lines survive the way through an address', () => {
  fc.assert(
    fc.property(
      fc.string({ minLength: 1, unit: 'grapheme' }),
      fc.nat(),
      fc.nat(),
      (id, from, to) => {
        const { hash } = new URL(fragmentOf(id, from, to), 'http://localhost/');
        expect(rangesIn(hash)).toContainEqual({
          id,
          first: Math.min(from, to),
          last: Math.max(from, to),
        });
      },
    ),
    { seed: 1 },
  );
});

test.each([
  ['js', 'a', undefined],
  ['js noCopy', 'a', undefined],
  ['diff-js', '-a\n+b', 'b'],
  ['diff-js', '-a\n-b', ''],
  ['jsx live {"Start":1}', 'a', 'a'],
])('a `%s` block of %j tells Copy its text where the lines do not', async (info, code, text) => {
  const { html } = await renderMarkdown(fence(info, code));
  expect(/data-fence-copy="([^"]*)"/.exec(html)?.[1]).toBe(text);
});
