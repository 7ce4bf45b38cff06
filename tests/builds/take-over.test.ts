import { cpSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { eventually, useBrowser } from '../support/browser.js';
import { build, minimalSite, writeFiles } from '../support/gatsby.js';
import { withGatsbyServer } from '../support/gatsby-server.js';
import { elementsOf, textsOf } from '../support/html.js';
import { serveSite } from '../support/serve.js';
import { newSite, readPage } from '../support/sites.js';

const visit = useBrowser();
const POST =
  'Call `stop` or `run(){:js}`.\n\n```js title=a.js\na() // highlight-line\nsecret() // hide-line\n```\n';
const warningsIn = (output) => output.match(/(?<=gatsby-plugin-code-fences: ).*/g) ?? [];

// The tests share one site and its cache, in this order.
let site;
const buildWith = (ours, gatsbyRemarkPlugins = []) => {
  writeFiles(site, { 'options.json': JSON.stringify({ ours, mdx: { gatsbyRemarkPlugins } }) });
  return build(site);
};
beforeAll(() => {
  site = newSite('take-over', {
    ...minimalSite(`
      { resolve: 'gatsby-plugin-mdx', options: require('./options.json').mdx },
      { resolve: 'gatsby-plugin-code-fences', options: require('./options.json').ours }`),
    'src/pages/ours.mdx': POST,
    'src/pages/themed.mdx': `export { default } from '../theme';\n\n${POST}`,
    'src/theme.js': `import { MDXProvider } from '@mdx-js/react';
      import * as React from 'react';
      const components = { pre: (props) => <pre id="theirs" {...props} /> };
      export default function Theme({ children }) { return <MDXProvider components={components}>{children}</MDXProvider>; }`,
    'src/pages/index.js': `import { graphql } from 'gatsby';
      export default function Home() { return null; }
      export const query = graphql\`{ allMdx { nodes { excerpt } } }\`;`,
    'src/pages/embedded.mdx':
      'Before `embed:a()` after.\n\n```js path=/a.js src=https://example.com/a.js live\n<b />\n```\n',
    // It does to the tree what gatsby-remark-embed-snippet does, under a name like a highlighter's.
    'plugins/gatsby-remark-prism-embed/package.json': '{ "name": "gatsby-remark-prism-embed" }',
    'plugins/gatsby-remark-prism-embed/index.js': `module.exports = ({ markdownAST }) => {
      for (const node of markdownAST.children.flatMap(({ children }) => children ?? []))
        if (node.value?.startsWith('embed:')) Object.assign(node, { type: 'code', lang: 'js', value: node.value.slice(6) });
    };`,
    'src/pages/404.mdx': 'Not found',
    'static/favicon.ico': '',
  });
  // The site's posts get a second copy, not the one beside the plugin.
  cpSync('node_modules/@mdx-js/react', path.join(site, 'node_modules/@mdx-js/react'), {
    recursive: true,
  });
});

const THEME_TOOK = /themed\.mdx:5 .* a `pre` .*src\/theme\.js.*takeOver: true/;

test("a theme's pre keeps its fences, and cold and warm builds say so once", async () => {
  for (let round = 0; round < 2; round++) {
    expect(warningsIn(await buildWith({}))).toEqual([expect.stringMatching(THEME_TOOK)]);
  }
  const pre = elementsOf(readPage(site, 'themed')).find(({ tag }) => tag === 'pre');
  expect(pre.attributes).toEqual({ id: 'theirs' });
});

test('a second copy of @mdx-js/react does not matter', () => {
  expect(textsOf(readPage(site, 'ours'), 'token-line')).toEqual(['a()']);
});

test('an excerpt has no directive, language or hidden line', () => {
  const { result } = JSON.parse(
    readFileSync(path.join(site, 'public/page-data/index/page-data.json'), 'utf8'),
  );
  expect(result.data.allMdx.nodes).toContainEqual({
    excerpt: expect.stringMatching(/^Call stop or run\(\)\.\s+a\(\)$/),
  });
});

test('develop says so too, once a page is opened', () =>
  withGatsbyServer(site, 'develop', async (origin, output) => {
    const page = await visit(`${origin}/themed/`);
    await page.reload();
    await eventually(() =>
      expect(warningsIn(output())).toEqual([expect.stringMatching(THEME_TOOK)]),
    );
    await page.close();
  }));

test('takeOver: false leaves things as they are, quietly', async () => {
  expect(warningsIn(await buildWith({ takeOver: false }))).toEqual([]);
  expect(readPage(site, 'themed')).toContain('<pre id="theirs">');
});

test('another highlighter is named, until takeOver switches it off without a clean', async () => {
  expect(warningsIn(await buildWith({}, ['gatsby-remark-prismjs']))).toEqual([
    expect.stringMatching(
      /gatsby-remark-prismjs, in the options of gatsby-plugin-mdx.*takeOver: true/,
    ),
  ]);
  expect(textsOf(readPage(site, 'ours'), 'gatsby-code-title')).toEqual([]);

  const plugins = ['gatsby-remark-prism-embed', 'gatsby-remark-prismjs'];
  // Sorted, as Gatsby prints warnings and information to different streams.
  expect(warningsIn(await buildWith({ takeOver: true, strict: true }, plugins)).sort()).toEqual([
    expect.stringMatching(/left gatsby-remark-prism-embed on.*\[suspected-highlighter\]/),
    'takeOver switched off gatsby-remark-prismjs.',
  ]);
  for (const page of ['ours', 'themed']) {
    expect(textsOf(readPage(site, page), 'gatsby-code-title')).toEqual(['a.js']);
    expect(textsOf(readPage(site, page), 'language-text')).toEqual(['stop']);
  }
});

test("a fence that a plugin left in a paragraph hydrates, and a live block keeps Carbon's link", async () => {
  const server = await serveSite(site);
  try {
    const page = await visit(`${server.origin}/embedded/`);
    await page.locator('.gatsby-code-live textarea').waitFor();
    expect(await page.locator('p').allTextContents()).toEqual(['Before ', ' after.']);
    expect(await page.locator('p + .gatsby-code-block pre').first().textContent()).toBe('a()');
    const link = page.getByRole('link', { name: 'View source of /a.js' });
    expect(await link.getAttribute('href')).toBe('https://example.com/a.js');
    await page.close();
  } finally {
    await server.close();
  }
});
