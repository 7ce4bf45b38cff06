import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import {
  blockTitled,
  colourCount,
  copied,
  eventually,
  styleOf,
  useBrowser,
} from '../support/browser.js';
import { build, writeFiles } from '../support/gatsby.js';
import { npmInstall, pack, SHARP_OVERRIDE } from '../support/install.js';
import { serveSite } from '../support/serve.js';
import { CARBON_SITE, THEME_SITES } from './theme-sites.js';

const [LIGHT, DARK] = ['rgb(248, 249, 251)', 'rgb(20, 25, 35)'];
const warningsIn = (output) => output.match(/(?<=gatsby-plugin-code-fences: ).*/g) ?? [];

let tarball;
beforeAll(() => {
  tarball = pack(path.resolve('.scratch/package'));
});

function installSite(name, { dependencies, overrides, files }) {
  const directory = mkdtempSync(path.join(tmpdir(), `code-fences-${name}-`));
  const manifest = {
    name: 'site',
    private: true,
    dependencies,
    overrides: { ...SHARP_OVERRIDE, ...overrides },
  };
  writeFiles(directory, { 'package.json': JSON.stringify(manifest), ...files });
  npmInstall(directory, tarball);
  return directory;
}

// The tests of a site share its cache, in this order: an owner runs no `gatsby clean` either.
describe.each(Object.entries(THEME_SITES))(
  '%s',
  (name, { dependencies, overrides, plugins, files, taker, infos = [], switchColours }) => {
    const visit = useBrowser();
    let directory, server, before;
    const buildWith = (options?) => {
      const entry = options
        ? `{ resolve: 'gatsby-plugin-code-fences', options: ${JSON.stringify(options)} }`
        : '';
      writeFiles(directory, {
        'gatsby-config.js': `module.exports = { plugins: [${plugins}, ${entry}] };`,
      });
      return build(directory);
    };
    const openPost = (options?) =>
      visit(`${server.origin}/post/`, {
        ...options,
        // The themes ask for fonts and icons that are not here.
        before: (page) =>
          page.route(/\.(png|ico)$|fonts\.g/, (route) => route.fulfill({ body: '' })),
      });
    // Inline code that names a language is ours, whoever renders the fences.
    const picture = async () =>
      (await openPost()).screenshot({
        fullPage: true,
        // A theme may still be fading in.
        animations: 'disabled',
        style: 'p:has(> code) { display: none }',
      });

    beforeAll(async () => {
      directory = installSite(name, { dependencies, overrides, files });
      await buildWith(undefined);
      server = await serveSite(directory);
      before = await picture();
    }, 1_200_000);
    afterAll(async () => {
      await server?.close();
      if (!process.env.KEEP_SITES) rmSync(directory, { recursive: true, force: true });
    });

    test('the bare entry changes no pixel, and says once what took the fences', async () => {
      expect(warningsIn(await buildWith({}))).toEqual([
        expect.stringMatching(new RegExp(`${taker.source}.*takeOver: true`)),
      ]);
      expect((await picture()).equals(before)).toBe(true);
    });

    test('takeOver gives our blocks, which left-over CSS does not spoil', async () => {
      expect(warningsIn(await buildWith({ takeOver: true }))).toEqual(infos);
      const page = await openPost({ viewport: { width: 360, height: 800 } });
      expect(await page.locator('pre').count()).toBe(3);
      expect(await page.locator('.gatsby-code-title').allTextContents()).toEqual([
        'first.js',
        'second.jsx',
        'change.js',
      ]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
      expect(await copied(blockTitled(page, 'change.js'))).toBe('const a = 1');

      const block = blockTitled(page, 'first.js');
      expect(await colourCount(block)).toBeGreaterThan(3);
      expect(await block.locator('.highlight-line').textContent()).toBe('const first = 1;');
      expect(await styleOf(block.locator('pre'), 'content', '::before')).toBe('none');
      expect(await styleOf(block, 'background-color')).toBe(LIGHT);
      expect(await styleOf(block.locator('pre'), 'background-color')).toBe('rgba(0, 0, 0, 0)');
      const [first, second] = await Promise.all(
        [0, 1].map((index) => block.locator('.token-line').nth(index).boundingBox()),
      );
      expect([second.x, second.y]).toEqual([first.x, expect.closeTo(first.y + first.height, 0)]);
      expect(await styleOf(page.getByText('inline', { exact: true }), 'background-color')).not.toBe(
        'rgba(0, 0, 0, 0)',
      );
    });

    test(`blocks follow the ${switchColours ? "site's colour switch, after a reload too" : 'system'}`, async () => {
      const page = await openPost();
      const shows = (colour) =>
        eventually(async () =>
          expect(await styleOf(blockTitled(page, 'first.js'), 'background-color')).toBe(colour),
        );
      await shows(LIGHT);
      await (switchColours ? switchColours(page) : page.emulateMedia({ colorScheme: 'dark' }));
      await shows(DARK);
      await page.reload({ waitUntil: 'networkidle' });
      await shows(DARK);
      if (!switchColours) return;
      await switchColours(page);
      await page.emulateMedia({ colorScheme: 'dark' });
      await page.reload({ waitUntil: 'networkidle' });
      await shows(LIGHT);
    });
  },
);

describe('carbon', () => {
  const visit = useBrowser();
  let directory, server, output;
  beforeAll(async () => {
    directory = installSite('carbon', CARBON_SITE);
    const entry = `{ resolve: 'gatsby-plugin-code-fences', options: { takeOver: true } }`;
    writeFiles(directory, {
      'gatsby-config.js': `module.exports = { plugins: [${CARBON_SITE.plugins}, ${entry}] };`,
    });
    output = await build(directory);
    server = await serveSite(directory);
  }, 1_800_000);
  afterAll(async () => {
    await server?.close();
    if (!process.env.KEEP_SITES) rmSync(directory, { recursive: true, force: true });
  });

  // The theme declares `color-scheme: light`, which blocks follow whatever the system says.
  test.each(['light', 'dark'])(
    "the README's two steps give our blocks, on a %s system",
    async (colorScheme) => {
      expect(warningsIn(output)).toEqual([]);
      const page = await visit(`${server.origin}/post/`, {
        colorScheme,
        viewport: { width: 360, height: 800 },
        // The theme's fonts are on IBM's servers, so another stands in.
        before: (page) =>
          page.route(/\.woff2$/, (route) =>
            route.fulfill({
              path: 'node_modules/@fontsource/roboto-mono/files/roboto-mono-latin-400-normal.woff2',
              headers: { 'access-control-allow-origin': '*' },
            }),
          ),
      });
      expect(await page.locator('pre').count()).toBe(4);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
      expect(await page.locator('p > .gatsby-code-inline').textContent()).toBe('run(1)');
      expect(await copied(blockTitled(page, 'change.js'))).toBe('const a = 1');

      const block = blockTitled(page, '/src/fourth.js');
      expect(await block.locator('.gatsby-code-source').getAttribute('href')).toBe(
        'https://example.com/fourth.js',
      );
      expect(await colourCount(block)).toBeGreaterThan(2);
      expect(await styleOf(block, 'background-color')).toBe(LIGHT);
      expect(await styleOf(block.locator('code'), 'font-size')).toBe('14px');
      expect(await styleOf(block.locator('.token').last(), 'margin-right')).toBe('0px');
    },
  );
});
