import { readFileSync } from 'node:fs';
import path from 'node:path';
import {
  blockTitled,
  colourCount,
  copied,
  eventually,
  isHidden,
  selectedText,
  styleOf,
  useSite,
} from '../support/browser.js';

const site = useSite('fixture');
const PLAIN = "const a = 1;\n\n  let b = '<b>&amp;</b>';\n\n\n\tdone();";

test('blocks are complete without JavaScript', async () => {
  const page = await site.open('/blocks/', { javaScriptEnabled: false });
  const block = blockTitled(page, 'plain');
  expect(await block.locator('.token-line').allTextContents()).toEqual(PLAIN.split('\n'));
  expect(await block.locator('.highlight-line').allTextContents()).toEqual([PLAIN.split('\n')[2]]);
  expect(await block.getAttribute('data-language')).toBe('js');
  expect(await block.getAttribute('data-first-line')).toBe('1');
  expect(await blockTitled(page, 'markup').getAttribute('data-first-line')).toBeNull();
  expect(await styleOf(block.locator('.gatsby-code-language'), 'background-color')).toBe(
    'rgb(247, 223, 30)',
  );
  expect(await isHidden(block.locator('button'))).toBe(true);
  for (const title of ['plain', 'markup', 'diff', 'php', 'own grammar']) {
    expect(await colourCount(blockTitled(page, title))).toBeGreaterThan(1);
  }
  const diff = blockTitled(page, 'diff');
  expect(await styleOf(diff.locator('.diff-line-add'), 'content', '::before')).toBe('"+"');
  expect(await styleOf(diff.locator('.diff-line-sub'), 'content', '::before')).toBe('"−"');
});

test('selecting by hand gives the exact text', async () => {
  const page = await site.open('/blocks/');
  expect(await selectedText(blockTitled(page, 'plain'))).toBe(PLAIN);
  expect(await selectedText(blockTitled(page, 'markup'))).toBe('<a href="#">1</a>\n\n<br>');
  expect(await selectedText(blockTitled(page, 'diff'))).toBe('const a = 1\nlet b = 2\nconst b = 3');
});

test('without any CSS, a diff still has its signs', async () => {
  const page = await site.open('/blocks/', { javaScriptEnabled: false });
  const code = blockTitled(page, 'diff').locator('code');
  await page.evaluate(() => document.querySelectorAll('style').forEach((style) => style.remove()));
  expect(await code.innerText()).toBe(' const a = 1\n-let b = 2\n+const b = 3');
});

describe('Copy', () => {
  const status = (block) => block.locator('[role=status]');

  test('gives the code, without removed lines, and says so', async () => {
    const page = await site.open('/blocks/');
    expect(await copied(blockTitled(page, 'plain'))).toBe(PLAIN);
    expect(await status(blockTitled(page, 'plain')).textContent()).toBe('Copied');
    expect(await copied(blockTitled(page, 'diff'))).toBe('const a = 1\nconst b = 3');
  });

  test('works by touch, under its translated name', async () => {
    const page = await site.open('/blocks/', {
      hasTouch: true,
      viewport: { width: 360, height: 640 },
    });
    const button = blockTitled(page, 'php').getByRole('button', { name: 'Kopieren' });
    expect((await button.boundingBox()).height).toBeGreaterThanOrEqual(24);
    await button.tap();
    await eventually(async () =>
      expect(await page.evaluate(() => navigator.clipboard.readText())).toContain('<?php'),
    );
  });

  test('works by keyboard without the Clipboard API, and keeps the focus', async () => {
    const page = await site.open('/blocks/');
    await page.evaluate(() => {
      window.realClipboard = navigator.clipboard;
      Object.defineProperty(navigator, 'clipboard', { value: undefined });
    });
    await page.getByRole('link', { name: 'Code' }).focus();
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await status(blockTitled(page, 'plain')).getByText('Copied').waitFor();
    expect(await page.evaluate(() => window.realClipboard.readText())).toBe(PLAIN);
    expect(await styleOf(page.locator('.gatsby-code-copy:focus'), 'outline-width')).toBe('2px');
  });

  test('admits failure', async () => {
    const page = await site.open('/blocks/');
    await page.evaluate(() => {
      navigator.clipboard.writeText = () => Promise.reject(new Error('denied'));
      document.execCommand = () => false;
    });
    const block = blockTitled(page, 'plain');
    await block.locator('button').click();
    await eventually(async () => expect(await status(block).textContent()).toBe('No luck'));
  });
});

test('a long line scrolls by keyboard inside its block, under a full-width highlight', async () => {
  const page = await site.open('/blocks/', { viewport: { width: 360, height: 640 } });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  const pre = blockTitled(page, 'long').locator('pre');
  await pre.press('ArrowRight');
  await eventually(async () =>
    expect(await pre.evaluate((node) => node.scrollLeft)).toBeGreaterThan(0),
  );
  const { width } = await pre.locator('.highlight-line').boundingBox();
  expect(width).toBeCloseTo(await pre.evaluate((node) => node.scrollWidth), -0.5);
});

test("the site's reset and typography do no damage", async () => {
  const page = await site.open('/blocks/');
  for (const title of ['plain', 'markup']) {
    const block = blockTitled(page, title);
    const tops = await block
      .locator('.token-line')
      .evaluateAll((lines) => lines.map((line) => line.getBoundingClientRect().top));
    const steps = tops.slice(1).map((top, index) => Math.round(top - tops[index]));
    expect(new Set(steps)).toEqual(new Set([23]));
    expect((await block.locator('pre').boundingBox()).height).toBeCloseTo(
      tops.length * 23.1 + 24,
      0,
    );
    for (const part of ['pre', 'code', '.token']) {
      expect(await styleOf(block.locator(part).first(), 'background-color')).toBe(
        'rgba(0, 0, 0, 0)',
      );
    }
  }
});

test('follows the system colours, prints light and wrapped, and reads left to right', async () => {
  const page = await site.open('/blocks/', {
    colorScheme: 'dark',
    viewport: { width: 600, height: 800 },
  });
  const block = blockTitled(page, 'long');
  expect(await styleOf(block, 'background-color')).toBe('rgb(20, 25, 35)');

  const { x } = await block.locator('.token').first().boundingBox();
  await page.evaluate(() => (document.dir = 'rtl'));
  expect((await block.locator('.token').first().boundingBox()).x).toBe(x);

  await page.emulateMedia({ media: 'print' });
  expect(await styleOf(block, 'background-color')).toBe('rgb(248, 249, 251)');
  expect(await block.locator('pre').evaluate((node) => node.scrollWidth - node.clientWidth)).toBe(
    0,
  );
  expect(await isHidden(block.locator('button'))).toBe(true);
});

test('a highlight shows in forced colours', async () => {
  const page = await site.open('/blocks/', { forcedColors: 'active' });
  expect(await styleOf(page.locator('.highlight-line').first(), 'outline-style')).toBe('solid');
});

test('custom properties restyle a block', async () => {
  const page = await site.open('/blocks/');
  await page.addStyleTag({
    content: ':root{--fence-background:#010203;--fence-radius:1px;--fence-font-size:20px}',
  });
  const block = blockTitled(page, 'plain');
  expect(await styleOf(block, 'background-color')).toBe('rgb(1, 2, 3)');
  expect(await styleOf(block, 'border-radius')).toBe('1px');
  expect(await styleOf(block.locator('code'), 'font-size')).toBe('20px');
});

test('client navigation brings the blocks and their styles', async () => {
  const page = await site.open('/blocks/');
  await page.evaluate(() => (window.isSamePage = true));
  await page.getByRole('link', { name: 'Dialects' }).click();
  expect(await styleOf(page.locator('mark').first(), 'outline-style')).toBe('solid');
  expect(await page.evaluate(() => [window.isSamePage, 'Prism' in window])).toEqual([true, false]);
  const sheets = await page.locator('style[data-code-fences]').allTextContents();
  expect(new Set(sheets).size).toBe(sheets.length);
});

test('hydration decodes no tokens, which only client navigation needs', async () => {
  const countDecodings = () => {
    const { match } = String.prototype;
    window.decodings = 0;
    String.prototype.match = function (pattern) {
      // How `decodeRuns` splits the compact form.
      if (pattern?.source === '\\d*\\D') window.decodings++;
      return match.call(this, pattern);
    };
  };
  const page = await site.open('/blocks/', {
    before: (blank) => blank.addInitScript(countDecodings),
  });
  expect(await page.evaluate(() => window.decodings)).toBe(0);
  await page.getByRole('link', { name: 'Dialects' }).click();
  await page.locator('mark').first().waitFor();
  expect(await page.evaluate(() => window.decodings)).toBeGreaterThan(0);
});

test('excerpt and tableOfContents still work', () => {
  const file = path.join(site.directory, 'public/page-data/queries/page-data.json');
  const { excerpt, tableOfContents } = JSON.parse(readFileSync(file, 'utf8')).result.data.mdx;
  expect(excerpt).toMatch(/^Some prose before the code\./);
  expect(tableOfContents.items[0].items[0].title).toBe('Ordinary');
});
