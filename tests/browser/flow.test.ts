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

test.each(['numbered', 'unnumbered'])('a selection is exact: %s', async (title) => {
  expect(await selectedText(blockTitled(await site.open('/flow/'), title))).toBe(FLOW_CODE);
});

test("a page's own rule for lines has boxes as wide as the block", async () => {
  const page = await site.open('/flow-styled/');
  const line = page.locator('.gatsby-code-flow .token-line').first();
  expect(await styleOf(line, 'background-color')).toBe('rgb(1, 2, 3)');
  expect((await line.boundingBox()).width).toBe((await page.locator('pre').boundingBox()).width);
});
