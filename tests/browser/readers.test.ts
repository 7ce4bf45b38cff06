import {
  accessibilityViolations,
  blockTitled,
  evaluateSome,
  styleOf,
  useSite,
} from '../support/browser.js';

const site = useSite('fixture');

/** The given pieces of an element's text, in the order in which they are drawn from the left. */
const drawnOrder = (locator, pieces) =>
  locator.evaluate((node, wanted) => {
    const walker = document.createTreeWalker(node, NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode()) texts.push(walker.currentNode);
    const leftOf = (piece) => {
      const text = texts.find(({ data }) => data.includes(piece));
      const range = new Range();
      range.setStart(text, text.data.indexOf(piece));
      range.setEnd(text, text.data.indexOf(piece) + piece.length);
      return range.getBoundingClientRect().left;
    };
    return wanted.toSorted((a, b) => leftOf(a) - leftOf(b));
  }, pieces);

/** What Chromium gives a screen reader for the scroll area of that name. */
async function spoken(page, name) {
  const session = await page.context().newCDPSession(page);
  const { nodes } = await session.send('Accessibility.getFullAXTree');
  const byId = new Map(nodes.map((node) => [node.nodeId, node]));
  const textOf = (node) =>
    node.role.value === 'StaticText'
      ? node.name.value
      : node.childIds.map((id) => textOf(byId.get(id))).join('');
  return textOf(nodes.find((node) => node.role.value === 'group' && node.name.value === name));
}

test.each(['ltr', 'rtl'])('right-to-left text moves no code on a page that is %s', async (dir) => {
  const page = await site.open('/blocks/');
  await page.evaluate((value) => (document.dir = value), dir);
  const lines = blockTitled(page, 'right to left').locator('.token-line');
  const inline = page.locator('.gatsby-code-inline');
  for (const [locator, order] of [
    [lines.first(), ['f', 'אב', '10', '20', ';']],
    // The comment is a sentence, and reads from the right.
    [lines.last(), ['g', 'גד', 'הו', ';', '//', 'עולם', 'שלום']],
    [inline.first(), ['f', 'x', ';']],
    [inline.last(), ['f', 'אב', '10', '20']],
  ]) {
    expect(await drawnOrder(locator, order.toReversed())).toEqual(order);
  }
});

test('each scroll area has a name, and many of them trouble no audit', async () => {
  const page = await site.open('/blocks/');
  for (const name of ['plain', 'css code']) {
    const area = page.getByRole('group', { name, exact: true });
    expect(await area.evaluate((node) => [node.localName, node.tabIndex])).toEqual(['pre', 0]);
  }
  await page.evaluate(() => {
    const block = document.querySelector('.gatsby-code-block');
    block.after(block.cloneNode(true));
  });
  expect(await accessibilityViolations(page, '.gatsby-code-block')).toEqual([]);
});

test('a screen reader gets no line numbers, and a sign before its line', async () => {
  const page = await site.open('/blocks/');
  const words = async (name) => (await spoken(page, name)).replace(/\s/g, '');
  expect(await words('numbered diff')).toBe('kept()−old()+fresh()');
  expect(await words('diff')).toBe('consta=1−letb=2+constb=3');
});

test('a sign moves neither its line nor its number', async () => {
  const page = await site.open('/blocks/');
  for (const title of ['diff', 'numbered diff']) {
    const lefts = await blockTitled(page, title)
      .locator('.token-line > .token:first-child')
      .evaluateAll((tokens) => tokens.map((token) => Math.round(token.getBoundingClientRect().x)));
    expect(lefts).toEqual([lefts[0], lefts[0], lefts[0]]);
  }
});

test('translation leaves code and language names alone, and phones do not enlarge it', async () => {
  const page = await site.open('/blocks/');
  const block = blockTitled(page, 'plain');
  const isTranslated = (selector) =>
    block
      .locator(selector)
      .first()
      .evaluate((node) => node.translate);
  expect(await isTranslated('.token-line')).toBe(false);
  expect(await isTranslated('.gatsby-code-language')).toBe(false);
  expect(await isTranslated('button')).toBe(true);
  expect(await styleOf(block.locator('code'), 'text-size-adjust')).toBe('100%');
});

test('a selection across blocks takes their code and nothing from their headers', async () => {
  const page = await site.open('/blocks/');
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('ControlOrMeta+c');
  const text = await page.evaluate(() => navigator.clipboard.readText());
  expect(text).toMatch(/Ordinary\s+const a = 1;[^]*done\(\);\s+<a href="#">/);
  expect(text).not.toMatch(/Kopieren|markup|JS|PHP/);
});

test('without our CSS, as in a feed, the header keeps its spaces and the code its lines', async () => {
  const page = await site.open('/blocks/', { javaScriptEnabled: false });
  await page.locator('style').evaluateAll((all) => all.forEach((style) => style.remove()));
  const block = blockTitled(page, 'markup');
  expect(await block.locator('.gatsby-code-header').innerText()).toBe('html markup Kopieren');
  expect(await block.locator('pre').innerText()).toBe('<a href="#">1</a>\n\n<br>');
});

describe('a browser with no nesting, color-mix(), light-dark() or :has()', () => {
  /** Chromium drops what it does not know, as an older browser does. */
  const withoutNewCss = (page) =>
    page.route('**/blocks/', async (route) => {
      const response = await route.fetch();
      const body = (await response.text()).replace(/(color-mix|light-dark|:has)\(/g, '$1-x(');
      await route.fulfill({ response, body });
    });

  test.each([
    ['light', 'rgb(138, 43, 184)', 'rgb(179, 32, 44)'],
    ['dark', 'rgb(212, 165, 255)', 'rgb(255, 143, 135)'],
  ])('has token and ANSI colours in %s', async (colorScheme, keyword, red) => {
    const options = { colorScheme, javaScriptEnabled: false, before: withoutNewCss };
    const page = await site.open('/blocks/', options);
    expect(await styleOf(page.locator('.keyword').first(), 'color')).toBe(keyword);
    expect(await styleOf(page.locator('.ansi-fg-1'), 'color')).toBe(red);
  });

  test.each(['/blocks/', '/dialects/', '/live/'])('meets no nested rule in %s', async (address) => {
    const page = await site.open(address);
    const nested = await evaluateSome(page.locator('style[data-code-fences]'), (styles) => {
      const within = (rules) =>
        [...rules].flatMap((rule) =>
          rule.selectorText && rule.cssRules.length ? rule.cssText : within(rule.cssRules ?? []),
        );
      return styles.flatMap(({ sheet }) => within(sheet.cssRules));
    });
    expect(nested).toEqual([]);
  });
});

describe('a content security policy', () => {
  const openUnder = (policy) =>
    site.open('/dialects/', {
      before: (page) =>
        page.route('**/dialects/', async (route) => {
          const response = await route.fetch();
          const headers = { ...response.headers(), 'content-security-policy': policy };
          await route.fulfill({ response, headers });
        }),
    });
  const SCRIPTS = "default-src 'self'; script-src 'self' 'unsafe-inline'; font-src 'self' data:";

  test('needs no more than inline styles and scripts, as Gatsby itself does', async () => {
    const page = await openUnder(`${SCRIPTS}; style-src 'unsafe-inline'`);
    expect(await styleOf(page.locator('.keyword').first(), 'color')).toBe('rgb(138, 43, 184)');
    expect(page.problems).toEqual([]);
  });

  test('that forbids style attributes costs the first line number, and no colours of code', async () => {
    const page = await openUnder(`${SCRIPTS}; style-src-elem 'unsafe-inline'`);
    expect(await styleOf(page.locator('.keyword').first(), 'color')).toBe('rgb(138, 43, 184)');
    const pre = blockTitled(page, 'collapse').locator('pre');
    expect(await styleOf(pre, 'counter-reset')).toBe('line 0');
    expect(page.problems.splice(0).join()).toContain('Content Security Policy');
  });
});
