import { blockTitled, selectedText, styleOf, useSite } from '../support/browser.js';
import { FLOW_CODE, shiftsWithBoxes } from '../support/flow.js';

const site = useSite('fixture');

test('only lines that need no box go without', async () => {
  const page = await site.open('/flow/');
  const displayIn = (title) =>
    styleOf(blockTitled(page, title).locator('.token-line').first(), 'display');
  expect(
    await Promise.all(['numbered', 'unnumbered', 'from 98', 'empty highlight'].map(displayIn)),
  ).toEqual(['inline', 'inline', 'inline-block', 'inline-block']);
  const empty = await blockTitled(page, 'empty highlight').locator('.highlight-line').boundingBox();
  expect(empty.height).toBeCloseTo(23.1, 0);
});

test.each([
  ['as it is', {}, ':root{}'],
  ['on a phone', { viewport: { width: 360, height: 640 } }, 'html{direction:rtl}'],
  ['in other type', {}, ':root{--fence-font-size:21px;--fence-line-height:normal}'],
  ['under a heavy reset', {}, '#___gatsby pre code{padding:0}'],
  ['with taller lines', {}, '.gatsby-highlight .token-line{line-height:2.5}'],
])('code lies where it would with boxes: %s', async (_name, options, css) => {
  const page = await site.open('/flow/', options);
  await page.addStyleTag({ content: css });
  const shifts = await page.evaluate(shiftsWithBoxes);
  expect(shifts).toHaveLength(2);
  expect(Math.max(...shifts)).toBeLessThanOrEqual(1);
});

test('a printed block wraps beside its numbers', async () => {
  const page = await site.open('/flow/', { viewport: { width: 600, height: 800 } });
  await page.emulateMedia({ media: 'print' });
  const pre = blockTitled(page, 'numbered').locator('pre');
  expect(await pre.evaluate((node) => node.scrollWidth - node.clientWidth)).toBe(0);
  const first = await pre.locator('.keyword').first().boundingBox();
  const wrapped = await pre.locator('.string').last().boundingBox();
  expect(wrapped.height).toBeGreaterThan(2 * first.height);
  expect(wrapped.x).toBeCloseTo(first.x, 0);
});

test.each(['numbered', 'unnumbered'])(
  'the pointer moves nothing, and a selection is exact with and without it: %s',
  async (title) => {
    const page = await site.open('/flow/', { viewport: { width: 600, height: 800 } });
    await page.addStyleTag({ content: '.token-line:hover{background:#010203}' });
    const block = blockTitled(page, title);
    expect(await selectedText(block)).toBe(FLOW_CODE);

    const last = block.locator('.string').last();
    const before = await last.boundingBox();
    const { x, y } = await block.locator('.keyword').first().boundingBox();
    // Well past the end of the first line.
    await page.mouse.move(x + 400, y + 5);
    await page.mouse.move(x + 401, y + 5);
    const line = block.locator('.token-line').first();
    expect(await styleOf(line, 'background-color')).toBe('rgb(1, 2, 3)');
    expect((await line.boundingBox()).width).toBeGreaterThan(before.width);
    const after = await last.boundingBox();
    expect([after.x, after.y]).toEqual([expect.closeTo(before.x, 0), expect.closeTo(before.y, 0)]);
    expect(await selectedText(block)).toBe(FLOW_CODE);
  },
);
