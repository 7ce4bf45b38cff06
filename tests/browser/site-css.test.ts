import { resolveThemes } from '../../plugin/compiler/highlighters/prism.js';
import { themeStylesheet } from '../../plugin/core/themes/stylesheet.js';
import { blockTitled, styleOf, useSite } from '../support/browser.js';
import { GENERAL_STYLES, LEFT_OVER_STYLES } from './site-stylesheets.js';

const site = useSite('fixture');

/** A stylesheet as it is shipped. */
const built = (file) => jest.requireActual(`../../dist/cjs/${file}.js`).default;

/** The page with every part loaded, and with none of the fixture site's own CSS. */
async function openBare({ takeOver = false, width = 800 } = {}) {
  const page = await site.open('/site-css/', { viewport: { width, height: 4000 } });
  await page.locator('.gatsby-code-console', { hasText: 'logged' }).waitFor();
  await page.locator('.gatsby-code-panes .pce-textarea').waitFor();
  await page.locator('style[data-identity]').evaluate((style) => style.remove());
  await page.evaluate(() => {
    document.documentElement.className = 'dark';
    document.body.style.margin = '0';
    document.head.insertAdjacentHTML('beforeend', '<style id="site"></style>');
  });
  if (takeOver) {
    // The first of our sheets holds the base styles and the theme.
    await page
      .locator('style[data-code-fences]')
      .first()
      .evaluate(
        (style, css) => (style.textContent = css),
        built('render/block/block.css') +
          built('render/block/take-over.css') +
          themeStylesheet(resolveThemes(), { takeOver }),
      );
  }
  return page;
}

const setSiteCss = (page, css) =>
  page.locator('#site').evaluate((style, text) => (style.textContent = text), css);

/**
 * For the page to run: the box, font and colours of all that we render, by a name for each element.
 * A preview is the site's own, and tabs and package sizes have the page's colours, on purpose.
 */
function measure() {
  const FONT = [
    'font-family',
    'font-size',
    'font-weight',
    'font-style',
    'line-height',
    'text-transform',
  ];
  const PAINT = [
    'color',
    'background-color',
    'background-image',
    'text-shadow',
    'box-shadow',
    'opacity',
  ];
  const ROOTS = '.gatsby-code-block, .gatsby-code-tabs > [role=tablist], .gatsby-code-packages';
  const FOLLOWS_PREVIEW =
    ':has(.gatsby-code-preview), .gatsby-code-preview ~ *, .gatsby-code-panes *';
  const found = {};
  const add = (name, node, properties) => {
    for (const part of ['', '::before', '::after']) {
      const style = getComputedStyle(node, part);
      if (part && style.content === 'none') continue;
      for (const property of properties)
        found[`${name}${part} ${property}`] = style.getPropertyValue(property);
    }
  };
  document.querySelectorAll(ROOTS).forEach((root, rootIndex) => {
    const parts = root.querySelectorAll(
      ':not(.gatsby-code-preview, .gatsby-code-preview *, svg *)',
    );
    [root, ...parts].forEach((node, index) => {
      if (!node.checkVisibility()) return;
      const name = `${rootIndex}.${index} ${node.localName}.${node.getAttribute('class') ?? ''}`;
      const box = node.getBoundingClientRect();
      let parent = node.parentElement;
      while (getComputedStyle(parent).display === 'contents') parent = parent.parentElement;
      const origin = parent.getBoundingClientRect();
      found[`${name} across`] = [box.x - origin.x, box.width].map(Math.round).join();
      if (!node.matches(FOLLOWS_PREVIEW))
        found[`${name} down`] = [node === root ? 0 : box.y - origin.y, box.height]
          .map(Math.round)
          .join();
      const hasText = [...node.childNodes].some((child) => child.data?.trim());
      if (hasText) add(name, node, FONT);
      if (root.matches('.gatsby-code-block') && !node.matches(':has(.gatsby-code-preview)'))
        add(name, node, PAINT);
    });
  });
  const inline = document.querySelector('.gatsby-code-inline');
  for (const [index, node] of [inline, ...inline.querySelectorAll('*')].entries()) {
    const { color, backgroundColor, textShadow } = getComputedStyle(node);
    found[`inline ${index}`] = [color, backgroundColor, textShadow].join();
  }
  return found;
}

describe.each([
  [false, GENERAL_STYLES],
  [true, { ...GENERAL_STYLES, ...LEFT_OVER_STYLES }],
])('with takeOver: %s', (takeOver, sheets) => {
  test.each([800, 360])(
    'no stylesheet changes a box, a font or a colour, at %d px',
    async (width) => {
      const page = await openBare({ takeOver, width });
      // A larger root font enlarges code on purpose, which has a test of its own.
      const pinned = ':root { --fence-font-size: 14px }';
      await setSiteCss(page, pinned);
      const bare = await page.evaluate(measure);
      expect(Object.keys(bare).length).toBeGreaterThan(2000);

      const changes = {};
      for (const [name, css] of Object.entries(sheets)) {
        await setSiteCss(page, pinned + css);
        const styled = await page.evaluate(measure);
        const changed = Object.keys({ ...bare, ...styled })
          .filter((key) => bare[key] !== styled[key])
          .map((key) => `${key}: ${bare[key]} → ${styled[key]}`);
        if (changed.length) changes[name] = changed.slice(0, 8);
      }
      expect(changes).toEqual({});
    },
  );

  test("a block keeps the site's width and margins", async () => {
    const page = await openBare({ takeOver });
    const placeUnder = async (css) => {
      await setSiteCss(page, `.gatsby-highlight { ${css} }`);
      const { x, width } = await blockTitled(page, 'plain').boundingBox();
      return [x, width];
    };
    expect(await placeUnder('box-sizing: border-box; max-width: 600px; margin: 0 auto')).toEqual([
      100, 600,
    ]);
    expect(await placeUnder('box-sizing: border-box; width: 50%')).toEqual([0, 400]);
    expect(await placeUnder('margin: 0 30px 0 20px')).toEqual([20, 750]);
  });

  test('the documented hooks work', async () => {
    const page = await openBare({ takeOver });
    const COLOUR = 'rgb(1, 2, 3)';
    const rules = [
      [':root', '--fence-background', COLOUR, '.gatsby-highlight', 'background-color'],
      [':root', '--fence-color', COLOUR, '.gatsby-code-inline', 'color'],
      [':root', '--fence-font-family', 'serif', '.token.keyword', 'font-family'],
      [':root', '--fence-line-height', '30px', '.token-line', 'height'],
      [':root', '--fence-tab-size', '7', '.token-line', 'tab-size'],
      [':root', '--fence-margin', '7px', '.gatsby-highlight', 'margin-left'],
      [':root', '--fence-radius', '7px', '.gatsby-highlight', 'border-top-left-radius'],
      [':root', '--fence-border-color', COLOUR, '.gatsby-code-header', 'border-bottom-color'],
      ['.gatsby-highlight', 'font-size', '20px', '.token-line'],
      [".gatsby-highlight[data-language='jsx']", 'border-radius', '0px'],
      ['.gatsby-code-language', 'font-weight', '300'],
      ['.gatsby-code-caption', 'color', COLOUR],
      ['.gatsby-highlight .gatsby-code-title', 'color', COLOUR],
      ['.gatsby-highlight button.gatsby-code-copy', 'color', COLOUR],
      ['.token-line', 'background-color', COLOUR],
      ['.token-line', 'font-weight', '700'],
      ['.gatsby-highlight .highlight-line', 'background-color', COLOUR],
      ['.gatsby-highlight pre .token-line mark', 'color', COLOUR],
      ['.gatsby-code-inline', 'padding-left', '7px'],
      ['.post .gatsby-code-editor .token.bold', 'outline-color', COLOUR],
      ['.gatsby-code-tabs', 'margin-top', '7px'],
      ['.gatsby-code-preview', 'padding-top', '7px'],
      // The docs ask for `!important` where `takeOver` keeps a style.
      ...[
        ['.gatsby-highlight', 'background-color', COLOUR],
        ['.gatsby-code-inline', 'background-color', COLOUR],
        ['.gatsby-code-title', 'color', COLOUR],
        ['.gatsby-highlight > pre[class]', 'padding-top', '7px'],
        ['.gatsby-highlight .token-line', 'padding-right', '7px'],
        ['.token.keyword', 'color', COLOUR],
      ].map((rule) => Object.assign(rule, { isKept: takeOver })),
    ];
    for (const rule of rules) {
      const [selector, property, value, target = selector, shownBy = property] = rule;
      await setSiteCss(
        page,
        `${selector} { ${property}: ${value}${rule.isKept ? ' !important' : ''} }`,
      );
      const actual = await styleOf(page.locator(target).first(), shownBy);
      expect([selector, property, actual]).toEqual([selector, property, value]);
    }
  });
});

describe('size', () => {
  /** The font size of a piece of text in each part, the popup of a type among them. */
  async function fontSizes(page) {
    await page.mouse.move(0, 0);
    await page.locator('.gatsby-code-hover').first().hover();
    const sizes = {};
    for (const selector of [
      '.gatsby-code-block > pre .token-line',
      '.gatsby-code-title',
      '.gatsby-code-language',
      '.gatsby-code-copy',
      '.gatsby-code-caption',
      '.gatsby-code-range-label',
      '.gatsby-code-callout',
      '.gatsby-code-more button',
      '.gatsby-code-popup',
      'summary',
      '[role=tab]',
      '.gatsby-code-live .gatsby-code-title',
      '.gatsby-code-editor textarea',
      '.gatsby-code-hint',
      '.gatsby-code-console',
      '.gatsby-code-bar button',
      '.gatsby-code-packages li',
    ]) {
      sizes[selector] = parseFloat(await styleOf(page.locator(selector).first(), 'font-size'));
    }
    return sizes;
  }

  test.each([
    ['html { font-size: 62.5% }', 14],
    ['html { font-size: 62.5% } body { font-size: 1.8rem }', 14],
    ['html { font-size: 100px } body { font-size: 16px }', 16],
    ['html { font-size: 200% }', 28],
    [':root { --fence-font-size: 21px }', 21],
    [':root { --fence-font-size: 1.25em }', 20],
    [':root { --fence-font-size: 125% }', 20],
  ])('under %s code is %d px, and every part is in proportion', async (css, size) => {
    const page = await openBare();
    const usual = await fontSizes(page);
    expect(Math.min(...Object.values(usual))).toBeGreaterThanOrEqual(11);
    await setSiteCss(page, css);
    expect(await fontSizes(page)).toEqual(
      Object.fromEntries(
        Object.entries(usual).map(([part, px]) => [part, expect.closeTo((px * size) / 14, 1)]),
      ),
    );
  });
});

test('a printed block wraps beside its numbers', async () => {
  const page = await site.open('/site-css/', { viewport: { width: 600, height: 800 } });
  await page.emulateMedia({ media: 'print' });
  const pre = blockTitled(page, 'plain').locator('pre');
  expect(await pre.evaluate((node) => node.scrollWidth - node.clientWidth)).toBe(0);
  const first = await pre.locator('.keyword').first().boundingBox();
  const wrapped = await pre.locator('.string').last().boundingBox();
  expect(wrapped.height).toBeGreaterThan(2 * first.height);
  expect(wrapped.x).toBeCloseTo(first.x, 0);
});

test('a linked stylesheet has lines as wide as the block to style', async () => {
  const page = await site.open('/site-css/');
  await page.route('**/linked.css', (route) =>
    route.fulfill({ contentType: 'text/css', body: '.token-line { background: #010203 }' }),
  );
  await page.addStyleTag({ url: '/linked.css' });
  const block = blockTitled(page, 'callout');
  for (const each of [block, page.locator('[role=tabpanel] .gatsby-code-block').first()]) {
    const line = each.locator('.token-line').first();
    expect(await styleOf(line, 'background-color')).toBe('rgb(1, 2, 3)');
    expect((await line.boundingBox()).width).toBe((await each.locator('pre').boundingBox()).width);
  }
});
