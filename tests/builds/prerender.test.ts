import { writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import path from 'node:path';
import {
  accessibilityViolations,
  blockTitled,
  eventually,
  styleOf,
  useBrowser,
} from '../support/browser.js';
import { build, tryBuild } from '../support/gatsby.js';
import { textsOf } from '../support/html.js';
import { serveSite } from '../support/serve.js';
import { newSite, readPage } from '../support/sites.js';
import { live, prerenderSite } from './prerender-site.js';

const visit = useBrowser();
let directory, server, coldOutput, warmOutput;
let connections = 0;

beforeAll(async () => {
  const service = createServer((socket) => (connections++, socket.destroy()));
  await new Promise((resolve) => service.listen(0, '127.0.0.1', resolve));
  directory = newSite('prerender', prerenderSite(`http://127.0.0.1:${service.address().port}`));
  try {
    coldOutput = await build(directory);
    warmOutput = await build(directory);
  } finally {
    service.close();
  }
  server = await serveSite(directory);
});
afterAll(() => server?.close());

const open = (page, options?) => visit(`${server.origin}/${page}`, options);
const previewsIn = (page) => textsOf(readPage(directory, page), 'gatsby-code-preview');
const previewOf = (page, title) => blockTitled(page, title).locator('.gatsby-code-preview');

/** Notes, before each paint from the first on, every layout that the page's blocks have had. */
const recordLayouts = (page) =>
  page.addInitScript(() => {
    window.layouts = new Set();
    const record = () => {
      const boxes = document.querySelectorAll(
        '.gatsby-code-block, .gatsby-code-preview, .gatsby-code-copy',
      );
      const layout = Array.from(boxes, (box) => {
        const { top, left, height } = box.getBoundingClientRect();
        return box.checkVisibility()
          ? [top + scrollY, left, height].map(Math.round).join()
          : 'hidden';
      });
      if (document.querySelector('#gatsby-announcer')) window.layouts.add(layout.join(' '));
      requestAnimationFrame(record);
    };
    requestAnimationFrame(record);
  });
const layoutsOf = (page) => page.evaluate(() => [...window.layouts]);

async function goLive(block) {
  await block.scrollIntoViewIfNeeded();
  await block.locator('.pce-textarea').waitFor();
  await block.locator('.gatsby-code-snapshot').waitFor({ state: 'detached' });
}

test("without JavaScript, previews show with the site's providers, components and styles", async () => {
  const page = await open('shown/', { javaScriptEnabled: false });
  expect(await previewOf(page, 'context').locator('h3[data-site]').innerText()).toBe(
    'Hello, Ada: calm',
  );
  expect(await styleOf(page.locator('.badge'), 'color')).toBe('rgb(200, 0, 100)');
  for (const [title, text] of [
    ['counter', 'Clicked 0'],
    ['waits', 'Waited'],
    ['item', 'An item'],
    ['two', 'Tab two'],
  ])
    expect(await previewOf(page, title).innerText()).toBe(text);
  expect(await blockTitled(page, 'logs').locator('.gatsby-code-console').innerText()).toBe(
    'first\nsecond\nthird',
  );
  expect(await previewOf(page, 'playground').locator('h3[data-site]').innerText()).toBe('Heading');
});

test.each([1000, 360])(
  'at %d px, nothing moves at hydration or as the editors arrive',
  async (width) => {
    const page = await open('shown/', { before: recordLayouts, viewport: { width, height: 700 } });
    await page.evaluate(() => window.setMood('glad'));
    const looks = () =>
      Promise.all(
        [
          previewOf(page, 'counter'),
          blockTitled(page, 'counter').locator('.token-line').first(),
        ].flatMap((part) => ['font', 'color'].map((property) => styleOf(part, property))),
      );
    const before = await looks();
    const blocks = await page.locator('.gatsby-code-editable:visible').all();
    expect(blocks.length).toBeGreaterThan(5);
    for (const block of blocks) await goLive(block);

    const [first, ...later] = await layoutsOf(page);
    expect(first.split(' ').length).toBeGreaterThan(blocks.length);
    for (const layout of later) expect(layout.split(' ')).toEqual(first.split(' '));
    expect(await looks()).toEqual(before);
    expect(await previewOf(page, 'context').locator('h3').innerText()).toBe('Hello, Ada: glad');
    await previewOf(page, 'counter').locator('button').click();
    expect(await previewOf(page, 'counter').innerText()).toBe('Clicked 2');
  },
);

test('nothing of the editor or the examples loads before a block is near', async () => {
  const scripts = [];
  const page = await open('shown/', {
    before: (opened) =>
      opened.on(
        'response',
        (response) => response.url().endsWith('.js') && scripts.push(response.text()),
      ),
  });
  const loaded = async () => (await Promise.all(scripts)).join();
  expect(await loaded()).not.toMatch(/pce-textarea/);
  expect(
    await accessibilityViolations(page, '.gatsby-code-prerendered:has(.gatsby-code-caption)'),
  ).toEqual([]);
  await goLive(blockTitled(page, 'context'));
  expect(await loaded()).toMatch(/pce-textarea/);
  expect(await loaded()).not.toMatch(/promiseHooks/);
});

test('a preview outlasts a remount, and an editor that fails to load', async () => {
  const page = await open('remounted/', { before: recordLayouts });
  const main = await page.locator('main').elementHandle();
  await page.evaluate(() => window.setMood('glad'));
  await page.waitForFunction((node) => !node.isConnected, main);
  expect(await layoutsOf(page)).toHaveLength(1);

  await page.route('**/*.js', (route) => route.abort());
  await blockTitled(page, 'kept').scrollIntoViewIfNeeded();
  await page.locator('.gatsby-code-note').waitFor();
  expect(await previewOf(page, 'kept').innerText()).toBe('Kept');
  page.problems = page.problems.filter((problem) => !problem.includes('ERR_FAILED'));
});

test('after a navigation in the browser, blocks start as they do without the option', async () => {
  const page = await open('');
  await page.getByRole('link').click();
  await blockTitled(page, 'playground').locator('pre code').waitFor();
  expect(await page.locator('.gatsby-code-preview').count()).toBe(0);
  await blockTitled(page, 'counter').scrollIntoViewIfNeeded();
  await previewOf(page, 'counter').getByText('Clicked 0').waitFor();
});

test('what needs the browser, or declines, is left to it', async () => {
  expect(previewsIn('browser')).toEqual([]);
  const page = await open('browser/');
  await eventually(async () =>
    expect(await page.locator('.gatsby-code-preview').allInnerTexts()).toEqual(
      Array(4).fill('Wide: true'),
    ),
  );
});

test('faults are reported once, with post and line, by a warm build too', () => {
  expect(warmOutput).toContain('no new or changed slice html');
  for (const output of [coldOutput, warmOutput]) {
    expect(output.match(/(?<=gatsby-plugin-code-fences: ).*/g).sort()).toEqual(
      [
        /^src\/pages\/_slice.mdx:6: .*TypeError/,
        /^src\/pages\/faults.mdx:10: The live example failed. ReferenceError: windwo/,
        /^src\/pages\/faults.mdx:15: .*"..\/broken" could not be loaded. Error: Broken on load/,
        /^src\/pages\/faults.mdx:19: .*A loop ran/,
        /^src\/pages\/faults.mdx:22: .*nested more than/,
        /^src\/pages\/faults.mdx:27: .*more than 5 seconds/,
        /^src\/pages\/faults.mdx:33: The live block cannot import/,
        /^src\/pages\/faults.mdx:36: .*prerender.*unclear-switch/,
        /^src\/pages\/faults.mdx:5: .*SyntaxError/,
        /^src\/pages\/faults.mdx:5: .*has a syntax error/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
  }
  expect(previewsIn('faults')).toEqual(['Unclear', 'Sound']);
  expect(textsOf(readPage(directory, 'faults'), 'token-line')).toContain('const = 1');
});

test('examples neither print nor reach the network', () => {
  expect(previewsIn('unruly')).toEqual(['Tidy']);
  expect(coldOutput).not.toMatch(/LITTER|Unsafe builtin/);
  expect(connections).toBe(0);
});

test('a Markdown post is not run', () => {
  expect(readPage(directory, 'markdown')).toContain('data-fence-island');
  expect(previewsIn('markdown')).toEqual([]);
  expect(coldOutput).not.toContain('Ran in the build');
});

test('a slice has its preview, with its styles', async () => {
  const still = await open('sliced/', { javaScriptEnabled: false });
  expect(await styleOf(previewOf(still, 'sliced'), 'padding-top')).toBe('16px');
  const { height } = await blockTitled(still, 'sliced').boundingBox();
  const page = await open('sliced/');
  await goLive(blockTitled(page, 'sliced'));
  expect((await blockTitled(page, 'sliced').boundingBox()).height).toBeCloseTo(height, 0);
});

// Last, as it leaves the site half built.
test("an import that ends Gatsby's worker is named by post and line", async () => {
  const post = `Text\n\n${live('exit', 'import { exit } from "../unruly";\nexit();')}`;
  writeFileSync(path.join(directory, 'src/pages/remounted.mdx'), post);
  const { code, output } = await tryBuild(directory);
  expect(code).not.toBe(0);
  expect(output).toMatch(/src\/pages\/remounted.mdx:3: The process that renders pages died/);
});
