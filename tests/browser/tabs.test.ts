import {
  accessibilityViolations,
  copied,
  eventually,
  styleOf,
  useSite,
} from '../support/browser.js';

const site = useSite('fixture');

/** The first word of each panel that takes up room. */
const shown = (page) =>
  page
    .locator('.gatsby-code-tabs > :not([role=tablist])')
    .evaluateAll((panels) =>
      panels
        .filter((panel) => panel.offsetHeight > 0)
        .map((panel) => panel.querySelector('code').textContent.split(' ')[0]),
    );
const HIDING_RULES = ['a{}', '[hidden]{display:none!important}'];

test.each(HIDING_RULES)('finding text opens its tab, beside the rule %s', async (content) => {
  const page = await site.open('/engines/');
  await page.addStyleTag({ content });
  expect(await shown(page)).toEqual(['npm']);
  // A link to text reveals it just as the browser's find bar does.
  await page.evaluate(() =>
    document.body.insertAdjacentHTML('afterbegin', '<a href="#:~:text=pnpm%20add">Find</a>'),
  );
  await page.getByRole('link', { name: 'Find' }).click();
  await eventually(async () => expect(await shown(page)).toEqual(['pnpm']));
  expect(await page.getByRole('tab', { selected: true }).textContent()).toBe('pnpm');
});

test.each(HIDING_RULES)('print shows every panel, beside the rule %s', async (content) => {
  const page = await site.open('/engines/');
  await page.addStyleTag({ content });
  const count = await page.getByRole('tab').count();
  await page.emulateMedia({ media: 'print' });
  expect(await shown(page)).toHaveLength(count);
  expect(await page.locator('.gatsby-code-tab-name:visible').count()).toBe(count);
  expect(await page.getByRole('tablist').count()).toBe(0);
});

test("a site's own tabs inside a panel keep their styles", async () => {
  const page = await site.open('/engines/');
  const cursor = await page.getByRole('tabpanel').evaluate((panel) => {
    panel.insertAdjacentHTML('beforeend', '<div role="tablist"><b role="tab">Own</b></div>');
    return getComputedStyle(panel.querySelector('b')).cursor;
  });
  expect(cursor).toBe('auto');
});

describe.each([800, 360])('at %d px', (width) => {
  const open = (options?) =>
    site.open('/crowded/', { viewport: { width, height: 800 }, ...options });
  const group = (page, index) => page.locator('.gatsby-code-tabs').nth(index);
  const boxIn = (within, selector) => within.locator(`${selector}:visible`).first().boundingBox();
  const middle = ({ y, height }) => y + height / 2;

  test.each([
    ['a few', 0],
    ['many', 2],
  ])('%s tabs share the row of Copy, inside the frame', async (_count, index) => {
    const tabs = group(await open(), index);
    await tabs.getByRole('tab').last().click();
    const [list, tab, copy, block, code] = await Promise.all(
      [
        '[role=tablist]',
        '[aria-selected=true]',
        '.gatsby-code-copy',
        '.gatsby-code-block',
        'pre',
      ].map((selector) => boxIn(tabs, selector)),
    );
    expect(Math.abs(middle(tab) - middle(copy))).toBeLessThan(1);
    expect([list.x - block.x, list.y - block.y]).toEqual([1, 1]);
    expect(list.x + list.width).toBeLessThanOrEqual(copy.x);
    expect(copy.x + copy.width).toBeLessThan(block.x + block.width);
    expect([block.width, code.width]).toEqual([width - 32, width - 34]);
    expect(code.y - block.y).toBeCloseTo(38, 0);
    expect(await copied(tabs.getByRole('tabpanel'))).toMatch(/^bun add|^step\(3\)/);
  });

  test('a title is whole, and clear of the tabs', async () => {
    const tabs = group(await open(), 1);
    const [list, title] = [
      await boxIn(tabs, '[role=tablist]'),
      await boxIn(tabs, '.gatsby-code-title'),
    ];
    expect(title.height).toBeLessThan(20);
    if (width === 360) expect(title.y).toBeGreaterThan(list.y + list.height);
    else expect(title.x).toBeGreaterThan(list.x + list.width);
  });

  test('a custom fence stands below its tabs, at full width', async () => {
    const tabs = group(await open(), 1);
    await tabs.getByRole('tab', { name: 'Formula' }).click();
    const [list, formula] = [
      await boxIn(tabs, '[role=tablist]'),
      await boxIn(tabs, '.gatsby-code-math'),
    ];
    expect(formula.y).toBeGreaterThanOrEqual(list.y + list.height);
    expect(formula.width).toBe(width - 32);
  });

  test.each(['light', 'dark'])("tabs have the block's %s colours", async (colorScheme) => {
    const page = await open({ colorScheme });
    const colours = (selector) =>
      Promise.all(
        ['color', 'background-color'].map((name) => styleOf(page.locator(selector).first(), name)),
      );
    expect(await colours('[role=tablist]')).toEqual(await colours('.gatsby-code-block'));
    expect(await accessibilityViolations(page, '.gatsby-code-tabs')).toEqual([]);
  });
});

test('a remembered tab is scrolled into sight', async () => {
  const page = await site.open('/crowded/', { viewport: { width: 360, height: 800 } });
  const tab = page.getByRole('tab', { name: 'Something else entirely' });
  await tab.click();
  await page.reload();
  await tab.and(page.locator('[aria-selected=true]')).waitFor();
  const [box, row] = [await tab.boundingBox(), await tab.locator('..').boundingBox()];
  expect(box.x + box.width).toBeCloseTo(row.x + row.width, -0.5);
});
