import {
  accessibilityViolations,
  blockTitled,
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
    const wide = page.locator('.gatsby-code-formula').last();
    expect(await wide.evaluate((node) => node.scrollWidth > node.clientWidth)).toBe(true);
    expect((await wide.locator('mi').first().boundingBox()).x).toBeGreaterThanOrEqual(0);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect(await accessibilityViolations(page, '.gatsby-code-math')).toEqual([]);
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
    expect(await page.locator('.gatsby-code-diagram-error').textContent()).toMatch(
      /could not be drawn.*Parse error/,
    );
    expect(await blockTitled(page, 'Broken').locator('code').isVisible()).toBe(true);
    expect(await page.locator('svg[id^=gatsby-code-diagram]').count()).toBe(3);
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
    await eventually(async () => expect(await fill()).toBe('rgb(31, 32, 32)'));
  });

  test('keeps the source when the library cannot be fetched', async () => {
    const before = (opened) => opened.route('**/static/mermaid-*/**', (route) => route.abort());
    const page = await site.open('/mermaid/', { ...TALL, before });
    await eventually(async () =>
      expect(await page.locator('.gatsby-code-diagram-error').count()).toBe(4),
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
