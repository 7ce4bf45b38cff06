import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { PAGE_ATTRIBUTE } from '../../plugin/core/themes/modes.js';
import { colourModeScript } from '../../plugin/gatsby/pages/colour-mode-script.js';
import { eventually, styleOf, useSite } from '../support/browser.js';

const site = useSite('fixture');
const MODES = { 'rgb(248, 249, 251)': 'light', 'rgb(20, 25, 35)': 'dark' };
const OTHER = { light: 'dark', dark: 'light' };

const modeOf = async (page, selector = '.gatsby-code-block') =>
  MODES[await styleOf(page.locator(selector).first(), 'background-color')];
const modesOf = async (page) => [await modeOf(page), await modeOf(page, '.gatsby-code-inline')];

/** Opens the page with its HTML changed, and notes the block's background in the first frame that has one. */
const openEdited = (colorScheme, edit) =>
  site.open('/blocks/', {
    colorScheme,
    async before(page) {
      await page.addInitScript(() => {
        requestAnimationFrame(function look() {
          const block = document.querySelector('.gatsby-code-block');
          if (block) window.firstBackground = getComputedStyle(block).backgroundColor;
          else requestAnimationFrame(look);
        });
      });
      await page.route('**/blocks/', async (route) => {
        const response = await route.fetch();
        await route.fulfill({ response, body: edit(await response.text()) });
      });
    },
  });
const firstMode = async (page) => MODES[await page.evaluate(() => window.firstBackground)];

/** The fixture, as if it were built with this script of the site's, and this CSS. */
function withSwitch(source, css, key) {
  const theirs = createElement('script', { key, dangerouslySetInnerHTML: { __html: source } });
  const scripts = renderToStaticMarkup([theirs, ...colourModeScript(PAGE_ATTRIBUTE, [theirs])]);
  return (html) =>
    html.replace(/<body>(?:<script>.*?<\/script>)?/, () => `<body><style>${css}</style>${scripts}`);
}

test.each(['light', 'dark'])('the usual marks of %s outweigh the system', async (mode) => {
  const page = await site.open('/blocks/', { colorScheme: OTHER[mode] });
  for (const [selector, name, value] of [
    ['html', 'class', mode],
    ['html', 'class', `theme-${mode}`],
    ['html', 'class', `theme-ui-${mode}`],
    ['html', 'data-theme', mode],
    ['html', 'data-bs-theme', mode],
    ['html', 'data-color-mode', mode],
    ['html', 'style', `color-scheme: ${mode};`],
    ['body', 'class', `${mode}-mode`],
    ['body', 'class', mode === 'dark' ? 'night' : 'day'],
    ['#___gatsby', 'class', `${mode}-theme`],
  ]) {
    const marked = page.locator(selector);
    await marked.evaluate((node, pair) => node.setAttribute(...pair), [name, value]);
    expect([value, ...(await modesOf(page))]).toEqual([value, mode, mode]);
    await marked.evaluate((node, attribute) => node.removeAttribute(attribute), name);
    expect([value, await modeOf(page)]).toEqual([value, OTHER[mode]]);
  }
});

test.each([
  ['night', 'dark'],
  ['day', 'light'],
])("a stylesheet's color-scheme counts from the first paint: %s", async (name, mode) => {
  const page = await openEdited(OTHER[mode], (html) =>
    html.replace('<html', `<html class="${name}"`),
  );
  expect(await firstMode(page)).toBe(mode);
});

test("a switch whose light mode is no class at all, as Tailwind's, counts after a reload", async () => {
  const source = "document.documentElement.classList.toggle('dark', localStorage.mode === 'dark')";
  const page = await openEdited('dark', withSwitch(source, ''));
  expect(await firstMode(page)).toBe('light');
  await page.evaluate(() => (localStorage.mode = 'dark'));
  await page.reload();
  await eventually(async () => expect(await firstMode(page)).toBe('dark'));
});

test('Theme UI is followed after it drops its class and swaps its stylesheet', async () => {
  const source = "document.documentElement.classList.add('theme-ui-' + 'deep')";
  const css = '.theme-ui-deep{color:#cbd5e0}';
  const page = await openEdited('light', withSwitch(source, css, 'theme-ui-no-flash'));
  expect(await firstMode(page)).toBe('dark');
  // Only now, or a slow parser that paints before the site's script would start this transition.
  await page.addStyleTag({ content: 'body{transition:color 50ms}' });
  const swapTo = (color) =>
    page.evaluate((value) => {
      document.documentElement.className = '';
      document.head.insertAdjacentHTML('beforeend', `<style>html{color:${value}}</style>`);
    }, color);
  await swapTo('#cbd5e0');
  expect(await modesOf(page)).toEqual(['dark', 'dark']);
  await page.emulateMedia({ colorScheme: 'dark' });
  await swapTo('#777');
  await eventually(async () => expect(await modesOf(page)).toEqual(['light', 'light']));
});

test.each([true, false])(
  'on a light-only site and a dark system, inline code stays light (scripts: %s)',
  async (javaScriptEnabled) => {
    const page = await site.open('/blocks/', { colorScheme: 'dark', javaScriptEnabled });
    expect(await modesOf(page)).toEqual(['dark', 'light']);
  },
);

test('inline code goes dark with a page that follows the system', async () => {
  const page = await site.open('/blocks/', { colorScheme: 'light' });
  await page.addStyleTag({
    content: '@media (prefers-color-scheme:dark){body{color:oklch(0.9 0.01 250)}}',
  });
  expect(await modesOf(page)).toEqual(['light', 'light']);
  await page.emulateMedia({ colorScheme: 'dark' });
  await eventually(async () => expect(await modesOf(page)).toEqual(['dark', 'dark']));
});
