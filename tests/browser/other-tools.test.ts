import { readFileSync } from 'node:fs';
import { resolveThemes } from '../../plugin/compiler/highlighters/prism.js';
import { themeStylesheet } from '../../plugin/core/themes/stylesheet.js';
import { blockTitled, colourCount, evaluateSome, styleOf, useSite } from '../support/browser.js';
import { FOREIGN_BLOCKS } from '../support/other-tools.js';
import { LEFT_OVER_STYLES } from './site-stylesheets.js';

const site = useSite('fixture');

/** A stylesheet as it is shipped. */
const built = (file) => jest.requireActual(`../../dist/cjs/${file}.js`).default;
const prismCss = (file) => readFileSync(`node_modules/prismjs/${file}.css`, 'utf8');
const takeOverCss = () =>
  built('render/block/block.css') +
  built('render/block/take-over.css') +
  themeStylesheet(resolveThemes(), { takeOver: true });

/** The first of our sheets holds the base styles and the theme. */
const replaceBaseSheet = (page, css) =>
  page
    .locator('style[data-code-fences]')
    .first()
    .evaluate((style, text) => (style.textContent = text), css);

/** Computed styles of the matching elements, all that they hold, and their pseudo-elements. */
const computedStyles = (page, selector) =>
  evaluateSome(page.locator(`${selector}, ${selector} *`), (nodes) =>
    nodes.flatMap((node) =>
      ['', '::before', '::after'].flatMap((part) => {
        const style = getComputedStyle(node, part);
        const names = part && style.content === 'none' ? [] : [...style];
        return names.map(
          (name) => `${node.className}${part} ${name}: ${style.getPropertyValue(name)}`,
        );
      }),
    ),
  );

describe('a block that we did not render', () => {
  /** Gives a page every sheet of a static block, in the heaviest form. */
  async function openWithAllSheets(address, options?) {
    const others = await Promise.all(['/blocks/', '/dialects/'].map((each) => site.open(each)));
    const page = await site.open(address, options);
    const sheets = await Promise.all(
      others.map((other) =>
        evaluateSome(other.locator('style[data-code-fences]'), (styles) =>
          styles.map((style) => style.textContent),
        ),
      ),
    );
    await page.evaluate(
      (css) =>
        document.head.insertAdjacentHTML('afterbegin', `<style data-code-fences>${css}</style>`),
      [
        ...sheets.flat(),
        built('features/emphasis/emphasis.css'),
        built('features/caption/caption.css'),
        takeOverCss(),
      ].join(''),
    );
    return page;
  }

  test.each([{}, { colorScheme: 'dark', forcedColors: 'active' }])(
    'has the same styles with and without our sheets: %j',
    async (options) => {
      const page = await openWithAllSheets('/live/', options);
      await page.locator('.gatsby-code-preview').first().waitFor();
      await page.evaluate((html) => {
        document.body.insertAdjacentHTML('afterbegin', `<div id="foreign">${html}</div>`);
      }, FOREIGN_BLOCKS);
      const withOurs = await computedStyles(page, '#foreign');
      await page
        .locator('style[data-code-fences]')
        .evaluateAll((styles) => styles.forEach((style) => style.remove()));
      expect(withOurs.length).toBeGreaterThan(1000);
      expect(await computedStyles(page, '#foreign')).toEqual(withOurs);
    },
  );

  test('is matched by none of our rules inside a live preview', async () => {
    const page = await openWithAllSheets('/live/');
    const { selectors, matching } = await page
      .locator('.gatsby-code-preview')
      .first()
      .evaluate((preview, html) => {
        const states = ['signs', 'focus', 'wrap', 'terminal'].map((name) => `gatsby-code-${name}`);
        preview.closest('.gatsby-code-block').classList.add(...states);
        preview.insertAdjacentHTML('beforeend', html);
        const foreign = [...preview.querySelectorAll('*')];
        const selectorsOf = (rules) =>
          [...rules].flatMap((rule) => rule.selectorText ?? selectorsOf(rule.cssRules ?? []));
        const selectors = [...document.querySelectorAll('style[data-code-fences]')].flatMap(
          ({ sheet }) => selectorsOf(sheet.cssRules),
        );
        const matching = selectors.filter((selector) =>
          foreign.some((node) => node.matches(selector.replace(/::[\w-]+/g, ':is(*)'))),
        );
        return { selectors, matching };
      }, FOREIGN_BLOCKS);
    expect(selectors.join()).toContain('.token-line');
    expect(matching).toEqual([]);
  });
});

test("a site's rule of equal weight wins", async () => {
  const page = await site.open('/blocks/');
  const rules = [
    ['.gatsby-highlight', 'background-color', 'rgb(1, 2, 3)'],
    ['.gatsby-highlight', 'margin-left', '7px'],
    ['.gatsby-code-language', 'font-weight', '300'],
    ['.gatsby-code-title', 'overflow-wrap', 'normal'],
    ['.gatsby-code-inline', 'background-color', 'rgb(1, 2, 3)'],
    ['.gatsby-highlight > pre[class]', 'padding-top', '7px'],
    ['.gatsby-highlight .token-line', 'padding-right', '7px'],
    ['.gatsby-highlight .highlight-line', 'background-color', 'rgb(1, 2, 3)'],
    ['.gatsby-highlight .diff-line-add', 'background-color', 'rgb(1, 2, 3)'],
    ['.token.keyword', 'color', 'rgb(1, 2, 3)'],
    ['[data-first-line] .token-line', 'color', 'rgb(1, 2, 3)', '::before'],
  ];
  for (const [selector, property, value, part = ''] of rules) {
    await page.addStyleTag({ content: `${selector}${part}{${property}:${value}}` });
    const actual = await styleOf(page.locator(selector).first(), property, part);
    expect([selector, actual]).toEqual([selector, value]);
  }
});

describe('CSS that is left over from another highlighter', () => {
  test('draws no badge or shadow, and moves no line, without takeOver too', async () => {
    const page = await site.open('/blocks/');
    await page.evaluate(() => (document.body.className = 'post'));
    await page.addStyleTag({ content: LEFT_OVER_STYLES['a theme'] + prismCss('themes/prism') });
    const pre = blockTitled(page, 'plain').locator('pre');
    expect(await styleOf(pre, 'content', '::before')).toBe('none');
    expect(await styleOf(pre.locator('.token').first(), 'text-shadow')).toBe('none');
    const line = await pre.locator('.token-line').first().boundingBox();
    expect(line.x).toBe((await pre.boundingBox()).x);
  });

  test.each(['', 'take-over'])('colours the code where there is no theme: %s', async (extra) => {
    const page = await site.open('/blocks/');
    const css = built('render/block/block.css') + (extra && built(`render/block/${extra}.css`));
    await replaceBaseSheet(page, css);
    await page.addStyleTag({ content: prismCss('themes/prism-tomorrow') });
    const block = blockTitled(page, 'plain');
    expect(await styleOf(block.locator('pre'), 'background-color')).toBe('rgb(45, 45, 45)');
    expect(await styleOf(block.locator('.keyword').first(), 'color')).toBe('rgb(204, 153, 205)');
    expect(await colourCount(block)).toBeGreaterThan(3);
  });
});
