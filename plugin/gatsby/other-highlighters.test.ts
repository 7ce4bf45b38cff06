import path from 'node:path';
import { temporaryFolder } from '../../tests/support/render-post.js';
import { findOtherPlugins } from './other-highlighters.js';

/** The export of a package that has this source. */
function installed(name, source) {
  const site = temporaryFolder({
    'package.json': '{ "name": "prism-blog" }',
    [`${name}/package.json`]: JSON.stringify({ name }),
    [`${name}/cjs/package.json`]: '{ "type": "commonjs" }',
    [`${name}/cjs/index.cjs`]: `module.exports = [${source}][0];`,
  });
  return jest.requireActual(path.join(site, name, 'cjs/index.cjs'));
}
const ofSite = (source) => installed('prism-blog', source);
const gatsbyPlugins = (...names) => names.map((name) => ({ name, pluginOptions: {} }));
const find = (name, pluginOptions) =>
  findOtherPlugins({ flattenedPlugins: [{ name, pluginOptions }] });
const described = (found) => found.map(({ name, kind }) => `${kind} ${name}`);

test.each([
  ['gatsby-remark-prismjs', 'highlighter'],
  ['gatsby-remark-shiki-twoslash', 'highlighter'],
  ['gatsby-remark-prismjs-copy-button', 'companion'],
  ['@acme/gatsby-remark-prismjs', 'suspect'],
  ['gatsby-remark-prismjs-extras', 'suspect'],
  ['gatsby-remark-vscode-links', 'suspect'],
  ['gatsby-remark-prisma-erd', undefined],
  ['gatsby-remark-code-repls', undefined],
  ['gatsby-remark-embed-snippet', undefined],
  ['gatsby-remark-mermaid', undefined],
])('%s is a %s', (name, kind) => {
  const found = find('gatsby-transformer-remark', { plugins: gatsbyPlugins(name) });
  expect(described(found)).toEqual(kind ? [`${kind} ${name}`] : []);
});

test('a unified plugin is known by the package that defined it, whatever it is called', () => {
  const remarkPlugins = [
    installed('remark-code-titles', '() => (tree) => tree.lang'),
    ofSite('function remarkPrismicLinks() {}'),
    installed('remark-mark-highlight', 'function remarkHighlight() {}'),
  ];
  const rehypePlugins = [
    [installed('rehype-prism-plus', '(o) => (tree) => o.highlight(tree)'), {}],
    { plugins: [installed('@shikijs/rehype', 'function rehypeShiki() {}')] },
    [installed('rehype-highlight', 'function rehypeHighlight() {}'), false],
    ofSite('function rehypePrettyCode() {}'),
    ofSite('function rehypeCountWords() { return "skips .hljs"; }'),
    ofSite('() => refractor'),
    installed('rehype-shiki-fork', '() => (tree) => tree.lang'),
    ofSite('function rehypeCodeMeta() {}'),
  ];
  expect(
    described(find('gatsby-plugin-mdx', { mdxOptions: { remarkPlugins, rehypePlugins } })),
  ).toEqual([
    'companion remark-code-titles',
    'highlighter rehype-prism-plus',
    'highlighter @shikijs/rehype',
    'suspect rehypePrettyCode',
    'suspect rehypeCountWords',
    'suspect a function with no name',
    'suspect rehype-shiki-fork',
  ]);
});

test('switching off removes only that entry, even when it is done twice', () => {
  const kept = { gatsby: gatsbyPlugins('gatsby-remark-katex'), unified: ofSite('() => {}') };
  const highlighter = installed('rehype-highlight', 'function rehypeHighlight() {}');
  const options = {
    gatsbyRemarkPlugins: [...gatsbyPlugins('gatsby-remark-vscode'), ...kept.gatsby],
    mdxOptions: { rehypePlugins: [[highlighter, {}], { plugins: [highlighter] }, kept.unified] },
  };
  const found = find('gatsby-plugin-mdx', options);
  [...found, ...found].forEach(({ switchOff }) => switchOff());
  expect(options).toEqual({
    gatsbyRemarkPlugins: kept.gatsby,
    mdxOptions: { rehypePlugins: [{ plugins: [] }, kept.unified] },
  });
});

test.each([
  [{}, { className: 'language-text' }],
  [
    { classPrefix: 'p-', inlineCodeMarker: '›' },
    { className: 'p-text', languageMarker: '›' },
  ],
  [{ noInlineHighlight: true }, undefined],
])('gatsby-remark-prismjs with %j leaves inline code %j', (pluginOptions, style) => {
  const gatsbyRemarkPlugins = [{ name: 'gatsby-remark-prismjs', pluginOptions }];
  expect(find('gatsby-plugin-mdx', { gatsbyRemarkPlugins })[0].inlineCode).toEqual(style);
});
