import {
  accessibilityViolations,
  blockTitled,
  copied,
  eventually,
  selectedText,
  styleOf,
  useSite,
} from '../support/browser.js';
import { readPage } from '../support/sites.js';

const site = useSite('fixture');
const PHONE = { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true };

const word = (block, text) => block.locator('.gatsby-code-hover', { hasText: text }).first();
const popupOf = (page) => page.getByRole('tooltip');
const notesOf = (block) => block.locator('.gatsby-code-note > :last-child').allTextContents();
const focused = (page) => page.evaluate(() => document.activeElement.textContent);
const isGone = (page) => popupOf(page).waitFor({ state: 'detached' });

/** Whether the popup is within the screen, and nothing clips or covers its corners. */
const isWhole = (page) =>
  popupOf(page).evaluate((popup) => {
    const { left, right, top, bottom } = popup.getBoundingClientRect();
    const corners = [left + 4, right - 4].flatMap((x) => [top + 4, bottom - 4].map((y) => [x, y]));
    return (
      popup.scrollWidth <= popup.clientWidth &&
      corners.every(([x, y]) => popup.contains(document.elementFromPoint(x, y)))
    );
  });

test('the build shows its progress and has no complaint, and other pages carry nothing', () => {
  expect(site.output).not.toMatch(/twoslash\.mdx:/);
  expect(site.output).toContain('Checking types in code fences');
  expect(readPage(site.directory, 'twoslash')).toContain('.gatsby-code-popup');
  expect(readPage(site.directory, 'twoslash')).not.toContain(site.directory);
  expect(readPage(site.directory, 'blocks')).not.toContain('gatsby-code-popup');
});

test('only a page with types loads their script', async () => {
  const hasScript = async (path) => {
    const page = await site.open(path);
    const scripts = page.requested.filter((url) => url.endsWith('.js'));
    const texts = await Promise.all(scripts.map(async (url) => (await fetch(url)).text()));
    return texts.some((text) => text.includes('gatsby-code-popup'));
  };
  expect([await hasScript('/twoslash/'), await hasScript('/blocks/')]).toEqual([true, false]);
});

test('pointing at a word shows its type in colour, and its doc comment as text', async () => {
  const page = await site.open('/twoslash/');
  const greet = word(blockTitled(page, 'basic'), 'greet');
  await greet.hover();
  const popup = popupOf(page);
  expect(await popup.innerText()).toBe(
    '(alias) greet(name: string): string\nimport greet\nSays hello to <b>someone</b>.\n@param name Who is greeted.',
  );
  expect(await greet.getAttribute('aria-describedby')).toBe(await popup.getAttribute('id'));
  expect(await styleOf(popup.locator('.keyword').first(), 'color')).not.toBe(
    await styleOf(popup, 'color'),
  );

  await popup.hover();
  await page.waitForTimeout(400);
  expect(await popup.isVisible()).toBe(true);
  await page.mouse.move(0, 0);
  await isGone(page);
  expect(await greet.getAttribute('aria-describedby')).toBeNull();

  await greet.hover();
  await popup.waitFor();
  await page.keyboard.press('Escape');
  await isGone(page);
});

test('the words of a block are one tab stop, and arrow keys move among them', async () => {
  const page = await site.open('/twoslash/');
  await blockTitled(page, 'basic').locator('pre').focus();
  const visited = [];
  for (const key of ['Tab', 'ArrowRight', 'ArrowDown', 'End', 'ArrowLeft', 'ArrowUp', 'End']) {
    await page.keyboard.press(key);
    visited.push(await focused(page));
  }
  expect(visited.join(' ')).toBe('message greet console length message message length');
  expect(await popupOf(page).innerText()).toContain('String.length: number');

  await page.keyboard.press('Escape');
  await isGone(page);
  await page.keyboard.press('Enter');
  await popupOf(page).waitFor();
  await page.keyboard.press('Tab');
  await isGone(page);
  expect(await focused(page)).toBe('Kopieren');
  await page.keyboard.press('Shift+Tab');
  expect(await focused(page)).toBe('length');
  await page.keyboard.press('Shift+Tab');
  expect(await page.evaluate(() => document.activeElement.tagName)).toBe('PRE');
});

test('the keyboard passes over collapsed lines', async () => {
  const page = await site.open('/twoslash/');
  await blockTitled(page, 'combined').locator('summary').focus();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Home');
  expect(await popupOf(page).innerText()).toMatch(/^function Counter\(\)/);
});

test('a tap opens a popup, and a tap elsewhere closes it', async () => {
  const page = await site.open('/twoslash/', PHONE);
  const block = blockTitled(page, 'basic');
  await word(block, 'console').tap();
  await page.waitForTimeout(400);
  expect(await popupOf(page).innerText()).toContain('var console: Console');
  await word(block, 'length').tap();
  await page.waitForTimeout(400);
  expect(await popupOf(page).innerText()).toContain('String.length');
  await page.locator('h1').tap();
  await isGone(page);
});

describe.each([
  ['a desktop', {}],
  ['a phone', PHONE],
  ['a low window', { viewport: { width: 360, height: 200 } }],
])('on %s', (_name, options) => {
  test('no popup is clipped, or widens the page', async () => {
    const page = await site.open('/twoslash/', options);
    const clipped = [];
    const words = await page.locator('.gatsby-code-hover:visible').all();
    expect(words.length).toBeGreaterThan(25);
    for (const each of words) {
      await each.focus();
      await eventually(async () => expect(await isWhole(page)).toBe(true), 1000).catch(async () =>
        clipped.push(await each.textContent()),
      );
    }
    expect(clipped).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0);
  });
});

test('a popup follows its word, and hides while that is scrolled away', async () => {
  const page = await site.open('/twoslash/', PHONE);
  const block = blockTitled(page, 'wide');
  const settings = word(block, 'settings');
  await settings.focus();
  await page.evaluate(() => scrollBy(0, -30));
  await eventually(async () => {
    const [popup, target] = [await popupOf(page).boundingBox(), await settings.boundingBox()];
    expect(popup.y + popup.height).toBeCloseTo(target.y, 0);
  });
  await block.locator('pre').evaluate((area) => area.scrollTo(400, 0));
  await popupOf(page).waitFor({ state: 'hidden' });
});

test('queries, completions and errors show without JavaScript, under their words', async () => {
  const page = await site.open('/twoslash/', { javaScriptEnabled: false });
  const block = blockTitled(page, 'basic');
  expect(await notesOf(block)).toEqual(['const message: string']);
  const note = await block.locator('.gatsby-code-note > :last-child').boundingBox();
  expect(note.x).toBeCloseTo((await word(block, 'message').boundingBox()).x, 0);

  expect(await notesOf(blockTitled(page, 'errors'))).toEqual([
    "Type 'string' is not assignable to type 'number'. ts(2322)",
    'isFinite\nisInteger\nisNaN\nisSafeInteger',
    "Property 'is' does not exist on type 'NumberConstructor'. ts(2339)",
    'Completions follow the dot',
    'A map, not an object',
  ]);
});

test.each([
  ['basic', "const message = greet('Ada');\nconsole.log(message.length);"],
  ['errors', "const count: number = 'three';\nNumber.is;\nconst sizes = new Map([['small', 1]]);"],
  ['ruled', 'const ticket42 = [1, 2];'],
])('Copy and a selection give the code of %s alone', async (title, code) => {
  const page = await site.open('/twoslash/');
  const block = blockTitled(page, title);
  expect(await copied(block)).toBe(code);
  await block.locator('.gatsby-code-hover').first().hover();
  await popupOf(page).waitFor();
  expect((await block.locator('.token-line').allTextContents()).join('\n')).toBe(code);
  expect(await selectedText(block)).toBe(code);
});

test('dragging from a word selects, and opens nothing', async () => {
  const page = await site.open('/twoslash/');
  const block = blockTitled(page, 'basic');
  const [from, to] = [
    await word(block, 'console').boundingBox(),
    await word(block, 'length').boundingBox(),
  ];
  await page.mouse.move(from.x + 1, from.y + 5);
  await page.mouse.down();
  await page.mouse.move(to.x + to.width - 1, to.y + 5, { steps: 5 });
  await page.mouse.up();
  expect(await page.evaluate(() => String(getSelection()))).toBe('console.log(message.length');
  expect(await popupOf(page).count()).toBe(0);
});

test('types work in tabs, under token rules, and in markup that React does not know', async () => {
  const page = await site.open('/twoslash/');
  await page.getByRole('tab', { name: 'JavaScript' }).click();
  await word(page, 'second').hover();
  expect(await popupOf(page).innerText()).toBe('const second: 2');

  await blockTitled(page, 'ruled').locator('.token-line [data-ticket]').hover();
  expect(await popupOf(page).innerText()).toBe('const ticket42: number[]');

  await blockTitled(page, 'basic').evaluate((block) =>
    document.body.insertAdjacentHTML('beforeend', `<aside>${block.outerHTML}</aside>`),
  );
  await word(page.locator('aside'), 'message').hover();
  expect(await page.locator('aside').getByRole('tooltip').innerText()).toBe(
    'const message: string',
  );
});

test("the look of its notes does not reach a live block's status line", async () => {
  const block = blockTitled(await site.open('/twoslash/'), 'basic');
  await block.evaluate((root) =>
    root.insertAdjacentHTML('beforeend', '<div class="gatsby-code-note">Words: 3</div>'),
  );
  const notes = block.locator('.gatsby-code-note');
  expect(await styleOf(notes.first(), 'user-select')).toBe('none');
  expect(await styleOf(notes.last(), 'user-select')).toBe('auto');
});

test.each(['light', 'dark'])(
  'it is accessible in %s mode, with a popup open',
  async (colorScheme) => {
    const page = await site.open('/twoslash/', { colorScheme });
    await word(blockTitled(page, 'basic'), 'greet').focus();
    await popupOf(page).waitFor();
    expect(await accessibilityViolations(page, '.gatsby-code-block')).toEqual([]);
  },
);

test('a link in a doc comment reads as its text, or else its target', async () => {
  const page = await site.open('/twoslash/');
  await word(blockTitled(page, 'links'), 'empty').hover();
  expect(await popupOf(page).innerText()).toContain(
    'Empties a Cart, or the basket (the shop).\n@param cart Any full cart.',
  );
});
