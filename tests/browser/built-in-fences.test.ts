import {
  accessibilityViolations,
  blockTitled,
  evaluateSome,
  eventually,
  styleOf,
  useSite,
} from '../support/browser.js';

const site = useSite('fixture');

async function scriptsOf(page) {
  const urls = page.requested.filter((url) => url.endsWith('.js'));
  return (await Promise.all(urls.map(async (url) => (await fetch(url)).text()))).join('');
}

describe('math', () => {
  test('is MathML without JavaScript, and text in it stays text', async () => {
    const formula = (await site.open('/math/', { javaScriptEnabled: false })).locator('#good');
    const [above, below] = await Promise.all(
      [0, 1].map((index) => formula.locator('mfrac > mi').nth(index).boundingBox()),
    );
    expect(above.y + above.height).toBeLessThanOrEqual(below.y);
    expect(await styleOf(formula.locator('.tml-overline'), 'border-top-style')).toBe('solid');
    expect(await formula.locator('mtext').textContent()).toMatch(/^<img\ssrc=x>$/);
    expect(await formula.locator('img').count()).toBe(0);
  });

  test('a bad formula warns, and shows its source', async () => {
    const page = await site.open('/math/');
    expect(await blockTitled(page, 'Bad').locator('code').textContent()).toBe('\\frac{a');
    expect(site.output.match(/src\/pages\/math\.mdx:.*/g)).toEqual([
      expect.stringMatching(/:5: .*`math` fence.*end of input/),
    ]);
    expect(await scriptsOf(page)).not.toContain('ParseError');
  });

  test('a wide formula scrolls from its start, and the page does not', async () => {
    const page = await site.open('/math/', { viewport: { width: 360, height: 600 } });
    const wide = page.locator('.gatsby-code-formula').nth(1);
    expect(await wide.evaluate((node) => node.scrollWidth > node.clientWidth)).toBe(true);
    expect((await wide.locator('mi').first().boundingBox()).x).toBeGreaterThanOrEqual(0);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect(await accessibilityViolations(page, '.gatsby-code-math')).toEqual([]);
  });

  test('numbered equations fit a phone, and count on through the page', async () => {
    const page = await site.open('/math/', { viewport: { width: 360, height: 600 } });
    const fits = await evaluateSome(page.locator('#numbered .gatsby-code-formula'), (nodes) =>
      nodes.map((node) => node.scrollWidth === node.clientWidth),
    );
    expect(fits).toEqual([true, true, true]);
    const wide = page.locator('.gatsby-code-formula').nth(1);
    expect(await wide.evaluate((node) => node.scrollWidth)).toBeLessThan(1500);

    // No script can read a counter. A snapshot has the text that was laid out.
    const session = await page.context().newCDPSession(page);
    const { documents, strings } = await session.send('DOMSnapshot.captureSnapshot', {
      computedStyles: [],
    });
    const text = documents[0].layout.text.map((index) => strings[index] ?? '').join('');
    expect(text.match(/\(\w\)/g)).toEqual(['(1)', '(2)', '(3)', '(4)', '(x)']);
  });
});

describe('mermaid', () => {
  const TALL = { viewport: { width: 900, height: 4500 } };
  const drawing = (page, name) => page.getByRole('group', { name, exact: true }).locator('svg');
  const library = (page) => page.requested.filter((url) => url.includes('/static/mermaid-'));

  test('shows its source without JavaScript', async () => {
    const page = await site.open('/mermaid/', { javaScriptEnabled: false });
    expect(await blockTitled(page, 'Flow').locator('code').textContent()).toContain(
      'Post --> Page',
    );
  });

  test('loads the library only when a diagram nears the viewport', async () => {
    const page = await site.open('/mermaid/');
    await page.waitForLoadState('networkidle');
    expect(library(page)).toEqual([]);
    await page.mouse.wheel(0, 3000);
    expect(await drawing(page, 'Flow').textContent()).toContain('PostPage');
    expect(library(page)).not.toEqual([]);
  });

  test('a syntax error keeps the source, says why, and spares the other diagrams', async () => {
    const page = await site.open('/mermaid/', TALL);
    expect(await drawing(page, 'Diagram').textContent()).toContain('Hello');
    await drawing(page, 'Plan').waitFor();
    expect(await page.locator('.gatsby-code-diagram-error').textContent()).toMatch(
      /could not be drawn.*Parse error/,
    );
    expect(await blockTitled(page, 'Broken').locator('code').isVisible()).toBe(true);
    expect(await page.locator('svg[id^=gatsby-code-diagram]').count()).toBe(4);
  });

  test('a diagram cannot run a script, even by asking for a lower security level', async () => {
    const page = await site.open('/mermaid/', TALL);
    await drawing(page, 'Markup').getByText('Label', { exact: true }).click();
    expect(await drawing(page, 'Markup').innerHTML()).not.toMatch(/onerror|javascript:/);
    expect(await page.evaluate(() => window.hasRun)).toBeUndefined();
  });

  test('follows the colour mode', async () => {
    const page = await site.open('/mermaid/', { ...TALL, colorScheme: 'light' });
    const fill = () => styleOf(drawing(page, 'Flow').locator('.node rect').first(), 'fill');
    expect(await fill()).toBe('rgb(236, 236, 255)');
    await page.emulateMedia({ colorScheme: 'dark' });
    await eventually(async () => expect(await fill()).toBe('rgb(44, 48, 57)'));
  });

  test("a site's rules for paragraphs cut no label short", async () => {
    const page = await site.open('/mermaid/');
    await page.addStyleTag({
      content:
        'p { font-size: 18px; line-height: 1.8 } #___gatsby p { font-size: 22px; margin: 1em }',
    });
    await page.mouse.wheel(0, 3000);
    const fits = await evaluateSome(drawing(page, 'Flow').locator('foreignObject p'), (labels) =>
      labels.map((label) => {
        const [inner, outer] = [label, label.closest('foreignObject')].map((node) =>
          node.getBoundingClientRect(),
        );
        return inner.right <= outer.right + 1 && inner.bottom <= outer.bottom + 1;
      }),
    );
    expect(fits).toEqual([true, true]);
  });

  test("a Gantt chart has its block's width, and on a phone scrolls under a shadow", async () => {
    const before = (opened) =>
      opened.addInitScript(() => {
        const sheet = new CSSStyleSheet();
        sheet.replaceSync('.gatsby-code-diagram { max-width: 700px }');
        document.adoptedStyleSheets = [sheet];
      });
    const page = await site.open('/mermaid/', { viewport: { width: 1600, height: 4500 }, before });
    const chart = drawing(page, 'Plan');
    const drawnWidth = Number((await chart.getAttribute('viewBox')).split(' ')[2]);
    expect(drawnWidth).toBeLessThanOrEqual(700);
    expect((await chart.boundingBox()).width).toBeCloseTo(drawnWidth, 0);

    await page.setViewportSize({ width: 360, height: 4500 });
    const area = page.getByRole('group', { name: 'Plan', exact: true });
    const { x, y, width } = await area.boundingBox();
    const patchAt = (left) => page.screenshot({ clip: { x: left, y: y + 4, width: 4, height: 4 } });
    const shadows = async () => {
      const middle = await patchAt(x + width / 2);
      return [await patchAt(x + 2), await patchAt(x + width - 6)].map(
        (edge) => !edge.equals(middle),
      );
    };
    expect(await shadows()).toEqual([false, true]);
    await area.evaluate((node) => node.scrollTo(node.scrollWidth, 0));
    expect(await shadows()).toEqual([true, false]);
  });

  test('keeps the source when the library cannot be fetched', async () => {
    const before = (opened) => opened.route('**/static/mermaid-*/**', (route) => route.abort());
    const page = await site.open('/mermaid/', { ...TALL, before });
    await eventually(async () =>
      expect(await page.locator('.gatsby-code-diagram-error').count()).toBe(5),
    );
    expect(await blockTitled(page, 'Flow').locator('code').isVisible()).toBe(true);
    expect([...new Set(page.problems.splice(0))]).toEqual([expect.stringContaining('ERR_FAILED')]);
  });

  test('costs other pages nothing', async () => {
    expect(await scriptsOf(await site.open('/math/'))).not.toMatch(/static\/mermaid|securityLevel/);
  });
});

test('offline, bundlephobia measures an installed package of a matching version, and says so', async () => {
  const page = await site.open('/sizes/', { javaScriptEnabled: false });
  const cards = page.locator('.gatsby-code-packages li');
  expect(await cards.first().textContent()).toMatch(/^react-live5\.[\d.]+Measured locally/);
  // With its compiler and its highlighter, and without React.
  const [minified, gzip] = (await cards.first().locator('dd').allTextContents()).map(parseFloat);
  expect([minified > 200 && minified < 400, gzip > 60 && gzip < 100]).toEqual([true, true]);
  expect(await cards.nth(1).textContent()).toBe('react-live@1Size not available');
});
