import { blockTitled, copied, eventually, useBrowser } from '../support/browser.js';
import { build, markdownSite, tryBuild, writeFiles } from '../support/gatsby.js';
import { withGatsbyServer } from '../support/gatsby-server.js';
import { textsOf } from '../support/html.js';
import { newSite, readPage } from '../support/sites.js';

const visit = useBrowser();
const fence = (info, body = '') => `\`\`\`${info}\n${body}\n\`\`\`\n`;
const ours = (options) =>
  `{ resolve: 'gatsby-plugin-code-fences', options: ${JSON.stringify(options)} }`;
/** Listed inside the transformer, as owners will by habit. */
const withOptions = (options, others = '') =>
  markdownSite(
    `{ resolve: 'gatsby-transformer-remark', options: { plugins: [${ours(options)}, ${others}] } }`,
  );
const linesOf = (page) => textsOf(readPage(site, page), 'token-line');

// The tests share one site and its cache, in this order.
let site;
beforeAll(async () => {
  site = newSite('markdown-rebuilds', {
    // Gatsby empties its cache when gatsby-config changes, but not when a file that it reads does.
    ...markdownSite(`{ resolve: 'gatsby-transformer-remark', options: { plugins: [
      { resolve: 'gatsby-plugin-code-fences', options: require('./options.json') },
    ] } }`),
    'options.json': '{}',
    'one/snippet.js': 'first();',
    'posts/included.md': fence('js title=included file=../one/snippet.js'),
    'posts/flawed.md': `---\ntitle: Flawed\n---\n${fence('js {9}', 'a')}`,
  });
  await build(site);
});

test('warm builds show each edit to an included file, and go on warning', async () => {
  expect(linesOf('included')).toEqual(['first();']);
  for (const code of ['second();', 'first();']) {
    writeFiles(site, { 'one/snippet.js': code });
    const output = await build(site);
    expect(linesOf('included')).toEqual([code]);
    expect(output.match(/posts\/flawed\.md:4: The range/g)).toHaveLength(1);
  }
});

test('a changed option shows in the next build, and strict fails it until the post is mended', async () => {
  expect(readPage(site, 'included')).toContain('data-first-line="1"');
  writeFiles(site, { 'options.json': '{ "lineNumbers": false, "strict": true }' });
  const { code, output } = await tryBuild(site);
  expect([code, output]).toEqual([
    1,
    expect.stringMatching(/found 1 problem:\s+posts\/flawed\.md:4: /),
  ]);

  writeFiles(site, { 'posts/flawed.md': fence('js', 'a') });
  expect(await build(site)).not.toContain('flawed.md');
  expect(readPage(site, 'included')).not.toContain('data-first-line="1"');
});

test('develop follows edits to a post and to an included file', async () => {
  await withGatsbyServer(site, 'develop', async (origin, output) => {
    const page = await visit(`${origin}/included/`);
    const shows = (lines) =>
      eventually(
        async () => expect(await page.locator('.token-line').allTextContents()).toEqual(lines),
        60_000,
      );
    expect(await copied(blockTitled(page, 'included'))).toBe('first();');
    writeFiles(site, { 'one/snippet.js': 'third();' });
    await shows(['third();']);
    writeFiles(site, { 'posts/included.md': fence('js title=edited {7}', 'fourth();') });
    await shows(['fourth();']);
    expect(await copied(blockTitled(page, 'edited'))).toBe('fourth();');
    await eventually(() => expect(output()).toMatch(/included\.md:1: The range/));
    await page.close();
  });
});

test('gatsby-remark-prismjs keeps its blocks, and the build says so once', async () => {
  writeFiles(site, withOptions({}, `'gatsby-remark-prismjs'`));
  const output = await build(site);
  expect(output.match(/(?<=gatsby-plugin-code-fences: ).*/g)).toEqual([
    expect.stringMatching(
      /gatsby-remark-prismjs, in the options of gatsby-transformer-remark.*takeOver: true/,
    ),
  ]);
  expect(readPage(site, 'flawed')).toContain('<div class="gatsby-highlight" data-language="js">');
});
