import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import Turndown from 'turndown';
import {
  accessibilityViolations,
  blockTitled,
  copied,
  eventually,
  styleOf,
  useSite,
} from '../support/browser.js';

const site = useSite('example');
const pages = [
  '/',
  ...readdirSync('example-site/posts').map((file) => `/${file.replace(/\.mdx?$/, '')}/`),
];
const views = [
  ['light', 1000],
  ['dark', 1000],
  ['light', 360],
];

test.each(pages.flatMap((page) => views.map((view) => [page, ...view])))(
  '%s in %s at %i px passes axe, and fits',
  async (address, colorScheme, width) => {
    // Tall, so that everything which loads on nearing the viewport is checked too.
    const page = await site.open(address, { colorScheme, viewport: { width, height: 8000 } });
    await page.waitForLoadState('networkidle');
    expect(await accessibilityViolations(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  },
);

test("blocks follow the site's switch, and are dark before any bundle runs", async () => {
  const page = await site.open('/basics/', { colorScheme: 'light' });
  const background = () => styleOf(page.locator('.gatsby-highlight').first(), 'background-color');
  expect(await background()).toBe('rgb(248, 249, 251)');
  await page.getByRole('button', { name: 'Dark mode' }).click();
  expect(await background()).toBe('rgb(20, 25, 35)');

  await page.route('**/*.js', (route) =>
    route.fulfill({ contentType: 'text/javascript', body: '' }),
  );
  await page.reload();
  expect(await background()).toBe('rgb(20, 25, 35)');
});

test('the home page opens with the install line, and lists every post', async () => {
  const page = await site.open('/');
  expect(await page.title()).toBe('Code fences');
  expect(await copied(page.locator('.gatsby-highlight').first())).toBe(
    'npm install gatsby-plugin-code-fences',
  );
  const links = await page
    .locator('.posts a')
    .evaluateAll((nodes) => nodes.map((node) => node.getAttribute('href')));
  expect(['/', ...links].sort()).toEqual([...pages].sort());
});

test("a diagram follows the site's switch", async () => {
  const page = await site.open('/custom-fences/', { colorScheme: 'light' });
  await page.locator('.gatsby-code-diagram').scrollIntoViewIfNeeded();
  const fill = () => styleOf(page.locator('.gatsby-code-drawing .node rect').first(), 'fill');
  expect(await fill()).toBe('rgb(236, 236, 255)');
  await page.getByRole('button', { name: 'Dark mode' }).click();
  await eventually(async () => expect(await fill()).toBe('rgb(44, 48, 57)'));
});

test('the Markdown post has blocks, math and a diagram', async () => {
  const page = await site.open('/markdown/', { viewport: { width: 1000, height: 3000 } });
  expect(await copied(blockTitled(page, 'greet.js'))).toContain('export function greet');
  expect(await page.locator('.gatsby-code-math msup').count()).toBe(3);
  expect(await page.locator('.gatsby-code-drawing svg').textContent()).toContain('MDX');
});

test('changes mark themselves, and transforms reach both kinds of post', async () => {
  const page = await site.open('/changes/');
  expect(await copied(blockTitled(page, 'src/cart.js'))).toMatch(/^export function total/);
  expect(
    await page.locator('[data-language=js] .highlight-line:visible').allTextContents(),
  ).toEqual(['  if (items.length > 0) {', '  }', "  throw new Error('The cart is empty.');"]);
  expect(await page.getByRole('deletion').allTextContents()).toEqual(['let', '1.19']);
  expect(await copied(blockTitled(page, 'card.css'))).toMatch(/^\.card \{\n {2}padding: 1rem;/);

  await page.getByRole('tab', { name: 'JavaScript' }).click();
  expect(await copied(blockTitled(page, 'price.js'))).toBe(
    'export const priceOf = (item) => item.price;',
  );
  await page.goto(new URL('/markdown/', page.url()).href);
  expect(await page.locator('.highlight-line').last().textContent()).toContain('if (!name)');
  expect(await copied(blockTitled(page, 'shout.js'))).toContain('(text) =>');
});

test('the feed has the full text of both kinds of post, with plain blocks', async () => {
  const xml = readFileSync(path.join(site.directory, 'public/rss.xml'), 'utf8');
  const items = await (
    await site.open('/')
  ).evaluate((text) => {
    const feed = new DOMParser().parseFromString(text, 'text/xml');
    return Array.from(feed.querySelectorAll('item'), (item) => [
      new URL(item.querySelector('link').textContent).pathname,
      item.querySelector('encoded').textContent,
    ]);
  }, xml);
  const posts = Object.fromEntries(items);
  expect(['/', ...Object.keys(posts)].sort()).toEqual([...pages].sort());
  expect(xml).not.toMatch(/class=(?:"|&quot;)(?:token-line|gatsby-highlight)|data-fence-/);

  const markdownOf = (post) => new Turndown({ codeBlockStyle: 'fenced' }).turndown(posts[post]);
  expect(markdownOf('/markdown/')).toContain(
    '**greet.js**\n\n```js\nexport function greet(name) {',
  );
  expect(markdownOf('/markdown/')).toContain(
    '**pnpm**\n\n```sh\npnpm add gatsby-transformer-remark',
  );
  expect(markdownOf('/markdown/')).toContain('```math\na^2 + b^2 = c^2\n```');
  expect(markdownOf('/basics/')).toMatch(/^```diff-\w+\n(?: .*\n)*-.*\n/m);
  expect(markdownOf('/custom-fences/')).toMatch(/^```math\n/m);
  expect(markdownOf('/playground/')).toMatch(/^```+(?:md|markdown)\n/m);
});
