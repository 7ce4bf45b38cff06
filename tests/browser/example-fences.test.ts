import { renderToStaticMarkup } from 'react-dom/server';
import { createElement } from 'react';
import geocode from '../../example-site/src/fences/geocode.js';
import PlaceMap from '../../example-site/src/fences/map.js';
import { copied, eventually, useSite } from '../support/browser.js';
import { editorTitled } from '../support/editor.js';

const site = useSite('example');

test('bundlephobia shows figures, bars and safe links without JavaScript', async () => {
  const cards = (await site.open('/custom-fences/', { javaScriptEnabled: false })).locator(
    '.gatsby-code-packages li',
  );
  expect(await cards.nth(1).locator('dd').allTextContents()).toEqual([
    '40.0 kB',
    '10.0 kB',
    '2',
    'No',
  ]);
  expect(await cards.nth(1).textContent()).toContain('5.0.1');
  const bars = await cards
    .locator('[aria-hidden] span')
    .evaluateAll((nodes) => nodes.map((node) => node.style.width));
  expect(bars.slice(0, 4)).toEqual(['100%', '25%', '50%', '12.5%']);
  expect(await cards.nth(1).getByText('Repository').getAttribute('href')).toBe(
    'https://example.com/react-live',
  );
  expect(await cards.nth(2).locator('p').textContent()).toContain('<img src=x');
  expect(await cards.nth(2).locator('a').allTextContents()).toEqual(['@mdx-js/react', 'npm']);
});

test('charts are SVG from the server, and say their numbers', async () => {
  const page = await site.open('/custom-fences/', { javaScriptEnabled: false });
  expect(
    await page
      .getByRole('img', { name: 'Goals by round. Green Team: 1, 2, 3.' })
      .locator('rect')
      .count(),
  ).toBe(6);
  expect(await page.getByRole('img', { name: 'Points so far' }).locator('polyline').count()).toBe(
    2,
  );
});

test('an address is geocoded once, and its map loads only on a click', async () => {
  const searches = site.requests.filter(({ url }) => url.startsWith('/search'));
  expect(searches).toMatchObject([
    {
      url: expect.stringContaining('Greenwich'),
      headers: { 'user-agent': expect.stringContaining('example site') },
    },
  ]);

  const before = (opened) =>
    opened.route('https://www.openstreetmap.org/**', (route) => route.fulfill({ body: 'A map' }));
  const page = await site.open('/custom-fences/', { before });
  expect(page.requested.filter((url) => url.includes('openstreetmap'))).toEqual([]);
  await page.getByRole('button', { name: 'Load the map' }).first().click();
  expect(await page.locator('iframe').getAttribute('src')).toContain('marker=51.4769,-0.0005');
});

test('offline, an address is a search link, and is geocoded in a later build', async () => {
  const context = {
    options: {},
    offline: true,
    cacheDirectory: '.scratch/none',
    doNotCache: jest.fn(),
    warn: jest.fn(),
  };
  const data = await geocode({ code: 'A & B' }, context);
  expect(renderToStaticMarkup(createElement(PlaceMap, { code: 'A & B', data }))).toContain(
    '/search?query=A%20%26%20B',
  );
  expect([context.doNotCache.mock.calls.length, context.warn.mock.calls.length]).toEqual([1, 0]);
});

describe('tabs', () => {
  const selected = (page) => page.getByRole('tab', { selected: true }).allTextContents();

  test('follow the arrow keys, share the choice, and remember it', async () => {
    const page = await site.open('/tabs/');
    expect(await selected(page)).toEqual(['npm', 'npm', 'JavaScript']);
    await page.getByRole('tab', { name: 'npm', exact: true }).first().press('ArrowLeft');
    await page.keyboard.press('ArrowLeft');
    expect(await page.locator(':focus').textContent()).toBe('pnpm');
    expect(await copied(page.getByRole('tabpanel', { name: 'pnpm' }).first())).toBe(
      'pnpm add gatsby-plugin-code-fences',
    );
    await page.getByRole('tab', { name: 'TypeScript' }).click();

    await page.reload();
    await eventually(async () =>
      expect(await selected(page)).toEqual(['pnpm', 'pnpm', 'TypeScript']),
    );
    expect(await page.getByRole('tabpanel').count()).toBe(3);
  });

  test.each([
    ['{"version":1,"labels":["bun","pnpm"]}', ['bun', 'pnpm', 'JavaScript']],
    ['not JSON', ['npm', 'npm', 'JavaScript']],
  ])('open with the stored %s', async (stored, expected) => {
    const before = (opened) =>
      opened.addInitScript(
        (value) => localStorage.setItem('gatsby-plugin-code-fences:tabs', value),
        stored,
      );
    expect(await selected(await site.open('/tabs/', { before }))).toEqual(expected);
  });

  test('are all readable without JavaScript', async () => {
    const page = await site.open('/tabs/', { javaScriptEnabled: false });
    expect(await page.locator('.gatsby-code-tab-name:visible').count()).toBe(8);
    expect(await page.getByText('bun add').isVisible()).toBe(true);
    expect(await page.getByRole('tab').count()).toBe(0);
  });
});

test('token rules put elements into fences, and leave the text alone', async () => {
  const page = await site.open('/tabs/');
  expect(await page.locator('.token-line a').getAttribute('href')).toBe(
    'https://react.dev/reference/react/useState',
  );
  expect(await page.locator('.token-line:has(.swatch)').allTextContents()).toEqual([
    '  color: #5b7cf0;',
    '  background: #ffd166;',
  ]);
});

describe('the playground and live blocks, as the site extends them', () => {
  test('shows math, and suggests pages and tags', async () => {
    const editor = await editorTitled(await site.open('/playground/'), 'notes.md');
    await editor.preview.locator('math').waitFor();
    await editor.set('');
    await editor.type('See [[dia\n');
    await editor.press('End');
    await editor.type(' on #ga\n');
    expect(await editor.state()).toBe('See [[dialects]] on #gatsby|');
    await eventually(async () =>
      expect(await editor.preview.locator('a').allTextContents()).toEqual(['dialects', '#gatsby']),
    );
  });

  test("a live block has the site's command, and keeps its edits through a theme switch", async () => {
    const page = await site.open('/live/');
    const editor = await editorTitled(page, 'counter.jsx');
    await editor.set('1 + 1');
    await editor.press('Shift+Home');
    await editor.block.getByRole('button', { name: 'Log' }).click();
    await page.getByRole('button', { name: 'Dark mode' }).click();
    await editor.shows('.gatsby-code-console', '2');
    expect(await editor.state()).toBe('console.log(«1 + 1»)');
  });

  test("with nothing selected, the site's Log command keeps the example running", async () => {
    const editor = await editorTitled(await site.open('/'), 'applause.jsx');
    await editor.block.getByRole('button', { name: 'Log' }).click();
    await editor.shows('.gatsby-code-console', 'Hello');
    await editor.shows('.gatsby-code-preview', 'Claps: 0');
  });
});
