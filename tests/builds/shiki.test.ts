import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { blockTitled, copied, eventually, styleOf, useBrowser } from '../support/browser.js';
import { postOf, typicalFences } from '../support/corpus.js';
import { build, minimalSite } from '../support/gatsby.js';
import { serveSite } from '../support/serve.js';
import { newSite } from '../support/sites.js';
import { differences, referenceFor } from './shiki-compare.js';

const THEMES = { light: 'github-light', dark: 'night-owl' };
const FENCES = [
  ...typicalFences(),
  { language: 'diff', code: '--- a\n+++ b\n@@ -1 +1 @@\n-c\n+d' },
  { language: 'gleam', code: 'pub fn main() { io.println("a") }' },
];
const CODE = 'if (a) return f("b", 1) // c';
const fence = (info, body) => `\`\`\`${info}\n${body}\n\`\`\`\n`;

const options = {
  highlighter: 'shiki',
  theme: { ...THEMES, darkSelector: '.night' },
  aliases: { glimmer: 'gleam' },
  cacheDirectory: 'kept',
  strict: true,
};

const visit = useBrowser();
let site, output, server;
beforeAll(async () => {
  site = newSite(
    'shiki',
    minimalSite(
      `'gatsby-plugin-mdx', 'gatsby-transformer-remark',
      { resolve: 'gatsby-source-filesystem', options: { name: 'posts', path: __dirname + '/posts' } },
      { resolve: 'gatsby-plugin-code-fences', options: ${JSON.stringify(options)} }`,
      {
        'static/favicon.ico': '',
        'src/pages/index.mdx': 'import { Link } from "gatsby"\n\n<Link to="/real/">Real</Link>',
        'src/pages/real.mdx': postOf(FENCES),
        // In another order, which must make no difference.
        'posts/post.md': postOf(FENCES.toReversed()),
        'src/pages/markdown.js': `import { graphql } from 'gatsby';
          import * as React from 'react';
          export const query = graphql\`{ markdownRemark { html } }\`;
          export default function Post({ data }) {
            return <main dangerouslySetInnerHTML={{ __html: data.markdownRemark.html }} />;
          }`,
        'src/pages/features.mdx': [
          'import { Code } from "gatsby-plugin-code-fences"\n',
          fence('js title=fence', CODE),
          `<Code language="js" title="component" code={${JSON.stringify(CODE)}} />\n`,
          'Inline: `return "a"{:js}` and `b{:.keyword}`\n',
          fence('jsx title=marked /name/', 'const name = <A b="c">\n  d // highlight-line\n</A>'),
          fence('diff-ts title=diff', '-let a: string\n+const a: number = 1'),
          fence('console title=session', '$ git commit -m "a"\ndone'),
          fence('glimmer title=alias', 'pub fn a() {}'),
          fence('jsx live title=live', '<b title="a">b</b>'),
        ].join('\n'),
      },
    ),
  );
  output = await build(site, { cache: false });
  server = await serveSite(site);
});
afterAll(() => server?.close());

const switchToDark = (page) => page.evaluate(() => document.documentElement.classList.add('night'));

test('the build has no warning, and nothing of Shiki is published', () => {
  expect(output).not.toMatch(/warn|<w>/i);
  const scripts = readdirSync(path.join(site, 'public')).filter((name) => name.endsWith('.js'));
  expect(scripts.length).toBeGreaterThan(3);
  for (const name of scripts) {
    expect(readFileSync(path.join(site, 'public', name), 'utf8')).not.toMatch(/shiki|scopeName/i);
  }
});

test("each character has Shiki's style, in both modes: served, reached by a link, and from Markdown", async () => {
  const [light, dark] = referenceFor(Object.values(THEMES), FENCES);
  const served = await visit(`${server.origin}/real/`);
  const linked = await visit(`${server.origin}/`);
  await linked.getByRole('link', { name: 'Real' }).click();
  await linked.locator('.token').first().waitFor();

  const markdown = await visit(`${server.origin}/markdown/`);

  for (const page of [served, linked, markdown]) {
    const inOrder = (blocks) => (page === markdown ? blocks.toReversed() : blocks);
    expect(await page.locator('.token[style]').count()).toBe(0);
    expect(await differences(page.locator('.gatsby-highlight'), inOrder(light))).toEqual([]);
    await switchToDark(page);
    expect(await differences(page.locator('.gatsby-highlight'), inOrder(dark))).toEqual([]);
  }
});

test('<Code>, inline code and the editor have colours from the same themes', async () => {
  const page = await visit(`${server.origin}/features/`);
  const colour = (within, type) => styleOf(within.locator(`.token.${type}`).first(), 'color');
  const [fenced, component] = ['fence', 'component'].map((title) => blockTitled(page, title));
  const editor = blockTitled(page, 'live').locator('.gatsby-code-editor');
  await editor.scrollIntoViewIfNeeded();
  await eventually(async () => expect(await editor.locator('textarea').count()).toBe(1));

  for (const [keyword, attribute] of [
    ['rgb(215, 58, 73)', 'rgb(111, 66, 193)'],
    ['rgb(199, 146, 234)', 'rgb(197, 228, 120)'],
  ]) {
    for (const type of ['keyword', 'function', 'number', 'comment']) {
      expect([type, await colour(component, type)]).toEqual([type, await colour(fenced, type)]);
    }
    const inline = await page.locator('.gatsby-code-inline').all();
    expect(await Promise.all(inline.map((code) => colour(code, 'keyword')))).toEqual([
      keyword,
      keyword,
    ]);
    expect(await colour(component, 'keyword')).toBe(keyword);
    expect(await colour(editor, 'attr-name')).toBe(attribute);
    await switchToDark(page);
  }
});

test('features work, and a rule of the site outweighs the theme', async () => {
  const page = await visit(`${server.origin}/features/`);
  const marked = blockTitled(page, 'marked');
  expect(await marked.locator('.highlight-line').allTextContents()).toEqual(['  d']);
  expect(await marked.locator('mark').allTextContents()).toEqual(['name']);
  expect(await copied(blockTitled(page, 'diff'))).toBe('const a: number = 1');
  expect(await copied(blockTitled(page, 'session'))).toBe('git commit -m "a"');
  expect(await blockTitled(page, 'alias').locator('.keyword').allTextContents()).toEqual([
    'pub',
    'fn',
  ]);

  await page.addStyleTag({ content: '.gatsby-highlight .token.keyword { color: rgb(1, 2, 3) }' });
  await switchToDark(page);
  expect(await styleOf(marked.locator('.keyword'), 'color')).toBe('rgb(1, 2, 3)');
});
