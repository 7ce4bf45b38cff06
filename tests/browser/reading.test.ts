import {
  accessibilityViolations,
  blockTitled,
  copied,
  evaluateSome,
  eventually,
  isHidden,
  selectedText,
  styleOf,
  useSite,
} from '../support/browser.js';

const fixture = useSite('fixture');
const markdown = useSite('markdown');

const WRAP_KEY = 'gatsby-plugin-code-fences:wrap';
const PHONE = { width: 360, height: 720 };
const CAPPED = [...Array.from({ length: 24 }, (_, i) => `step(${i + 1});`), 'needle();'].join('\n');

const more = (block) => block.locator('.gatsby-code-more button');
const wrapSwitch = (block) => block.locator('.gatsby-code-wrap-button');
const link = (block, number) => block.getByRole('link', { name: `Line ${number}`, exact: true });
const hashOf = (page) => page.evaluate(() => location.hash);
const scrollOf = (page) => page.evaluate(() => scrollY);
const topOf = async (locator) => (await locator.boundingBox()).y;
const settled = (page) => page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 200)));
const becomes = (read, value) => eventually(async () => expect(await read()).toEqual(value));
const overflows = (block) =>
  block.locator('pre').evaluate((pre) => pre.scrollWidth > pre.clientWidth);

/** How many lines lie wholly within the block, outside closed ranges. */
const linesShown = (block) =>
  block
    .locator('pre')
    .evaluate(
      (pre) =>
        [...pre.querySelectorAll('.token-line:not(details:not([open]) *)')].filter(
          (line) =>
            line.checkVisibility() &&
            line.getBoundingClientRect().bottom <= pre.getBoundingClientRect().bottom,
        ).length,
    );

/** The ids of the marked lines that a reader can see. */
const marksInSight = (page) =>
  page.locator('[data-linked]').evaluateAll((lines) =>
    lines
      .filter((line) => {
        const { left, top, height } = line.getBoundingClientRect();
        return line.contains(document.elementFromPoint(left + 80, top + height / 2));
      })
      .map(({ id }) => id),
  );

describe.each([
  ['MDX', fixture, '/blocks/'],
  ['Markdown', markdown, '/'],
])('in %s', (_format, site, otherPage) => {
  const open = async (hash = '', options = {}) => {
    const page = await site.open(`/reading/${hash}`, options);
    await more(blockTitled(page, 'capped')).waitFor();
    await page.locator('[aria-pressed]:visible').first().waitFor();
    await page.locator('[data-marks-lines]').first().waitFor();
    return page;
  };

  describe('maxLines', () => {
    test('shows the first lines, opens and closes by keyboard, and copies all', async () => {
      const page = await open();
      const block = blockTitled(page, 'capped');
      expect([await linesShown(block), await more(block).innerText()]).toEqual([
        5,
        'Show all 25 lines',
      ]);
      expect(await copied(block)).toBe(CAPPED);
      await more(block).press('Enter');
      expect([await linesShown(block), await more(block).innerText()]).toEqual([
        25,
        'Show fewer lines',
      ]);
      expect(await more(block).getAttribute('aria-expanded')).toBe('true');
      expect(await selectedText(block)).toBe(CAPPED);
      await more(block).focus();
      await page.evaluate(() => scrollTo(0, 600));
      const top = await topOf(more(block));
      await page.keyboard.press('Space');
      expect(await linesShown(block)).toBe(5);
      expect(await topOf(more(block))).toBeGreaterThanOrEqual(top - 1);
      expect(await more(blockTitled(page, 'short')).count()).toBe(0);
      expect(await linesShown(blockTitled(page, 'folded'))).toBe(2);
    });

    test('opens for find-in-page', async () => {
      const page = await open();
      // A text fragment is searched for and revealed as find-in-page does it.
      await page.goto(`${page.url()}#:~:text=needle`);
      await becomes(() => linesShown(blockTitled(page, 'capped')), 25);
      expect(await more(blockTitled(page, 'capped')).innerText()).toBe('Show fewer lines');
    });
  });

  describe('wrapButton', () => {
    test('shows only where a line is too long, as the window and the tabs change', async () => {
      const page = await open();
      const withButton = () =>
        page
          .locator(
            '.gatsby-code-header:has(.gatsby-code-wrap-button:not([hidden])) .gatsby-code-title',
          )
          .allTextContents();
      await page.getByRole('tab', { name: 'Second' }).click();
      await more(blockTitled(page, 'tabbed')).click();
      await becomes(withButton, ['wide', 'wrapped', 'tabbed']);
      await page.setViewportSize(PHONE);
      await becomes(withButton, ['wide', 'wrapped', 'medium', 'tabbed']);
      await wrapSwitch(blockTitled(page, 'medium')).click();
      await page.setViewportSize({ width: 1280, height: 720 });
      await becomes(withButton, ['wide', 'wrapped', 'tabbed']);
      expect(await isHidden(wrapSwitch(blockTitled(page, 'medium')))).toBe(true);
    });

    test('switches every block, stays in place, and is remembered', async () => {
      const page = await open('', { viewport: PHONE });
      const [wide, wrapped, medium] = ['wide', 'wrapped', 'medium'].map((title) =>
        blockTitled(page, title),
      );
      expect([await overflows(wide), await overflows(wrapped)]).toEqual([true, false]);
      await wrapSwitch(medium).focus();
      const top = await topOf(wrapSwitch(medium));
      await page.keyboard.press('Enter');
      expect([await overflows(wide), await overflows(medium)]).toEqual([false, false]);
      expect(Math.abs((await topOf(wrapSwitch(medium))) - top)).toBeLessThan(1);
      expect(await page.evaluate((key) => localStorage.getItem(key), WRAP_KEY)).toBe(
        '{"version":1,"isWrapped":true}',
      );
      await page.reload();
      await becomes(() => wrapSwitch(wide).getAttribute('aria-pressed'), 'true');
      await wrapSwitch(wide).click();
      expect([await overflows(wide), await overflows(wrapped)]).toEqual([true, true]);
    });

    test.each(['{"version":2,"isWrapped":true}', 'null', '{'])(
      'ignores the stored %s',
      async (stored) => {
        const before = (page) =>
          page.addInitScript(
            ([key, value]) => localStorage.setItem(key, value),
            [WRAP_KEY, stored],
          );
        expect(await overflows(blockTitled(await open('', { before }), 'wide'))).toBe(true);
      },
    );
  });

  describe('links to lines', () => {
    test.each([
      ['#long-L3', ['long-L3']],
      ['#long-L6-L4', ['long-L4', 'long-L5', 'long-L6']],
      ['#long-L24-L99', ['long-L24', 'long-L25']],
      ['#folded-L11', ['folded-L11']],
      ['#tabbed-L5-L6', ['tabbed-L5', 'tabbed-L6']],
      ['#setup-L2', ['setup-L2']],
      [`#${encodeURIComponent('é "<b>&%')}-L2`, ['é "<b>&%-L2']],
    ])('%s shows and marks its lines on load', async (hash, ids) => {
      const page = await open(hash);
      await becomes(() => marksInSight(page), ids);
      expect(await page.evaluate(() => localStorage.length)).toBe(0);
    });

    test('follows the hash, the same link twice, and Back', async () => {
      const page = await open();
      for (let time = 0; time < 2; time++) {
        await page.getByRole('link', { name: 'To a range' }).click();
        await becomes(() => marksInSight(page), ['long-L20', 'long-L21', 'long-L22']);
        await more(blockTitled(page, 'capped')).click();
      }
      await page.evaluate(() => (location.hash = '#tabbed-L1-L2'));
      await becomes(() => marksInSight(page), ['tabbed-L1', 'tabbed-L2']);
      await page.goBack();
      await becomes(() => marksInSight(page), ['long-L20', 'long-L21', 'long-L22']);
      await page.evaluate(() => (location.hash = '#nothing-L1'));
      await becomes(() => page.locator('[data-linked]').count(), 0);
    });

    test("follows Gatsby's navigation, from another page and within this one", async () => {
      const page = await site.open(otherPage);
      const navigate = (hash) =>
        page.evaluate((to) => window.___navigate(to), `${site.prefix}/reading/${hash}`);
      await navigate('#tabbed-L5-L6');
      await becomes(() => marksInSight(page), ['tabbed-L5', 'tabbed-L6']);
      await navigate('#long-L20-L21');
      await becomes(() => marksInSight(page), ['long-L20', 'long-L21']);
      await navigate('#folded-L12');
      await becomes(() => marksInSight(page), ['folded-L12']);
    });

    test('a click on a number marks it without scrolling, and Shift makes a range', async () => {
      const page = await open();
      const block = blockTitled(page, 'capped');
      await block.locator('.token-line').first().click();
      await link(block, 4).click();
      expect(await hashOf(page)).toBe('#long-L4');
      await link(block, 2).click({ modifiers: ['Shift'] });
      await settled(page);
      expect(await page.evaluate(() => String(getSelection()))).toBe('');
      expect([await hashOf(page), await scrollOf(page)]).toEqual(['#long-L2-L4', 0]);
      expect(await marksInSight(page)).toEqual(['long-L2', 'long-L3', 'long-L4']);
      expect((await block.locator('.token-line').allTextContents()).join('\n')).toBe(CAPPED);
    });

    test('a block has one tab stop for its numbers, and arrows reach the rest', async () => {
      const page = await open();
      const block = blockTitled(page, 'capped');
      await block.locator('pre').focus();
      for (const key of ['Tab', 'ArrowDown', 'Enter', 'End', 'ArrowUp', 'Shift+Enter']) {
        await page.keyboard.press(key);
      }
      expect(await hashOf(page)).toBe('#long-L2-L24');
      await becomes(() => more(block).getAttribute('aria-expanded'), 'true');
      await page.keyboard.press('Home');
      await page.keyboard.press('Tab');
      expect(await block.locator(':focus').innerText()).toBe('Show fewer lines');
    });
  });

  test('paper gets every line and no button', async () => {
    const page = await open();
    await page.emulateMedia({ media: 'print' });
    expect(await linesShown(blockTitled(page, 'capped'))).toBe(25);
    expect(await page.locator('.gatsby-code-block button:visible').count()).toBe(0);
  });

  test('without JavaScript every line shows, and a link to one works', async () => {
    const page = await site.open('/reading/', { javaScriptEnabled: false });
    const block = blockTitled(page, 'capped');
    expect(await linesShown(block)).toBe(25);
    expect(await page.locator('button:visible').count()).toBe(0);
    expect(await block.textContent()).not.toMatch(/Show|Line/);
    await link(block, 20).click();
    expect(await styleOf(page.locator('#long-L20'), 'background-image')).toMatch(/gradient/);
  });

  test('nothing moves when the script arrives', async () => {
    const boxes = (page) =>
      evaluateSome(page.locator('.gatsby-code-block, .gatsby-code-block > pre'), (nodes) =>
        nodes.slice(0, 12).map((node) => node.getBoundingClientRect().toJSON()),
      );
    const page = await open('', { viewport: PHONE });
    const withScript = await boxes(page);
    await page.route('**/*.js', (route) =>
      route.fulfill({ contentType: 'text/javascript', body: '' }),
    );
    await page.reload();
    await page.evaluate(() => document.fonts.ready);
    expect(await page.locator('[data-lines]').count()).toBe(0);
    expect(await boxes(page)).toEqual(withScript);
  });

  test('a live block with these attributes runs, and a link leads to it', async () => {
    const page = await open('#demo-L2');
    await page.locator('#demo output', { hasText: 'running' }).waitFor();
    expect(
      await page.locator('#demo :is(.gatsby-code-more, .gatsby-code-wrap-button)').count(),
    ).toBe(0);
  });

  test('the blocks are accessible', async () => {
    const page = await open('#long-L2-L3');
    expect(await accessibilityViolations(page, '.gatsby-code-block')).toEqual([]);
  });
});

test("Gatsby's Link is followed in a browser without the Navigation API", async () => {
  const before = (page) =>
    page.addInitScript(() => Object.defineProperty(window, 'navigation', { value: undefined }));
  const page = await fixture.open('/reading/', { before });
  await page.getByRole('link', { name: 'Within the page' }).click();
  await becomes(() => marksInSight(page), ['tabbed-L4', 'tabbed-L5']);
});
