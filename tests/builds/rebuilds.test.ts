import { readFileSync } from 'node:fs';
import { eventually, styleOf, useBrowser } from '../support/browser.js';
import { build, minimalSite, tryBuild, writeFiles } from '../support/gatsby.js';
import { withGatsbyServer } from '../support/gatsby-server.js';
import { textsOf } from '../support/html.js';
import { serveSite } from '../support/serve.js';
import { newSite, readPage } from '../support/sites.js';

const visit = useBrowser();
const withOptions = (options) =>
  minimalSite(
    `'gatsby-plugin-mdx', { resolve: 'gatsby-plugin-code-fences', options: ${JSON.stringify(options)} }`,
  );
const fence = (info, body = '') => `\`\`\`${info}\n${body}\n\`\`\`\n`;

// The tests share one site and its cache, in this order.
let site;
beforeAll(async () => {
  site = newSite('rebuilds', {
    ...withOptions({}),
    'snippet.js': 'first();',
    // Without these, Gatsby itself complains in the console.
    'src/pages/404.mdx': 'Not found',
    'static/favicon.ico': '',
    'src/pages/included.mdx': fence('js file=../../snippet.js'),
    'src/pages/plain.mdx': fence('js', 'const a = 1;'),
    'src/pages/flawed.mdx': `---\ntitle: Flawed\n---\n${fence('js {9}', 'a')}`,
    'src/pages/live.mdx': fence('jsx live', 'import "../node-only"'),
    'src/node-only.js': 'require("fs");',
  });
  await build(site);
});

test('a warm build shows an edit to an included file, and still warns', async () => {
  expect(textsOf(readPage(site, 'included'), 'token-line')).toEqual(['first();']);
  writeFiles(site, { 'snippet.js': 'second();' });
  const output = await build(site);
  expect(textsOf(readPage(site, 'included'), 'token-line')).toEqual(['second();']);
  expect(output.match(/flawed\.mdx:4: The range/g)).toHaveLength(1);
  expect(output.match(/live\.mdx:2: The live block cannot import/g)).toHaveLength(1);
});

test('changed options show in the next build, and a Prism stylesheet can be the theme', async () => {
  expect(readPage(site, 'plain')).toContain('data-first-line="1"');
  writeFiles(site, withOptions({ lineNumbers: false, theme: false }));
  await build(site);
  expect(readPage(site, 'plain')).not.toContain('data-first-line="1"');

  const server = await serveSite(site);
  const page = await visit(`${server.origin}/plain/`).finally(server.close);
  expect(await styleOf(page.locator('.keyword'), 'color')).toBe('rgb(0, 0, 0)');
  await page.addStyleTag({
    content: readFileSync('node_modules/prismjs/themes/prism-okaidia.css', 'utf8'),
  });
  expect(await styleOf(page.locator('.keyword'), 'color')).toBe('rgb(102, 217, 239)');
  expect(await styleOf(page.locator('pre'), 'background-color')).toBe('rgb(39, 40, 34)');
});

test('develop renders blocks, and follows edits to a post and to an included file', async () => {
  writeFiles(site, withOptions({ theme: 'dracula', strict: true }));
  await withGatsbyServer(site, 'develop', async (origin) => {
    const page = await visit(`${origin}/included/`);
    const shows = (lines) =>
      eventually(
        async () => expect(await page.locator('.token-line').allTextContents()).toEqual(lines),
        60_000,
      );
    await shows(['second();']);
    expect(await styleOf(page.locator('.function'), 'color')).toBe('rgb(80, 250, 123)');

    writeFiles(site, { 'snippet.js': 'third();' });
    await shows(['third();']);
    writeFiles(site, { 'src/pages/included.mdx': fence('js', 'fourth();') });
    await shows(['fourth();']);
    await page.close();
  });
});

test('strict fails the build, and lists every problem', async () => {
  writeFiles(site, {
    ...withOptions({ strict: true }),
    'src/pages/included.mdx': fence('js file=./gone.js') + fence('pyhton', 'a'),
  });
  const { code, output } = await tryBuild(site);
  expect(code).toBe(1);
  expect(output).toMatch(
    /found 4 problems:\s+src\/pages\/flawed\.mdx:4: .*\s+src\/pages\/included\.mdx:1: Cannot include `\.\/gone\.js`.*\s+src\/pages\/included\.mdx:4: .*`python`.*\s+src\/pages\/live\.mdx:2: /,
  );
});

test('a module that a page needs still fails the build, though a live block imports it too', async () => {
  writeFiles(site, {
    ...withOptions({}),
    'src/pages/included.mdx': 'import "../node-only"',
  });
  const { code, output } = await tryBuild(site);
  expect(code).toBe(1);
  expect(output).toMatch(/Can't resolve 'fs'/);
  expect(output).not.toContain('The live block cannot import');
});

test.each([
  [
    'neither MDX nor Markdown',
    minimalSite(`'gatsby-plugin-code-fences'`),
    /needs gatsby-plugin-mdx or gatsby-transformer-remark/,
  ],
  ['a wrong theme name', withOptions({ theme: 'draccula' }), /must name a theme: .*dracula/s],
  ['a wrong path', withOptions({ grammars: { a: './gone' } }), /grammars\.a names "\.\/gone"/],
])('%s stops the build before it starts', async (_name, files, message) => {
  const { code, output } = await tryBuild(newSite('misconfigured', files));
  expect(code).toBe(1);
  expect(output).toMatch(message);
  expect(output).not.toContain('source and transform nodes');
});
