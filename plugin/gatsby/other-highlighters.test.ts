import { findOtherPlugins } from './other-highlighters.js';

const named = (name, body = '') => new Function(`return function ${name}() { ${body} }`)();
const gatsbyPlugins = (...names) =>
  names.map((name) => ({ name: `gatsby-remark-${name}`, pluginOptions: {} }));

test('highlighters and their companions are switched off, and diagram and math plugins stay', () => {
  const kept = {
    plugins: gatsbyPlugins('mermaid', 'katex', 'graphviz', 'embed-snippet', 'images'),
    rehype: [
      named('rehypeMermaid'),
      [named('rehypeKatex'), {}],
      named('rehypeMetaAsAttributes', 'highlight'),
    ],
  };
  const markdown = {
    plugins: [
      ...gatsbyPlugins('code-titles', 'prismjs', 'prismjs-copy-button', 'vscode', 'highlight-code'),
      ...kept.plugins,
    ],
  };
  const mdxOptions = {
    remarkPlugins: [named('remarkTwoslash')],
    rehypePlugins: [
      [named('rehypePrettyCode'), {}],
      ...kept.rehype,
      named('', 'refractor.highlight()'),
      named('rehypeMdxCodeProps'),
    ],
  };
  const found = findOtherPlugins({
    flattenedPlugins: [
      { name: 'gatsby-plugin-mdx', pluginOptions: { mdxOptions } },
      { name: 'gatsby-transformer-remark', pluginOptions: markdown },
    ],
  });
  expect(found.flatMap(({ highlighter }) => highlighter ?? [])).toEqual([
    ...['Shiki', 'rehype-pretty-code', 'a Prism plugin'],
    ...['gatsby-remark-prismjs', 'gatsby-remark-vscode', 'gatsby-remark-highlight-code'],
  ]);
  found.forEach(({ switchOff }) => switchOff());
  expect([markdown.plugins, mdxOptions]).toEqual([
    kept.plugins,
    { remarkPlugins: [], rehypePlugins: kept.rehype },
  ]);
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
  const flattenedPlugins = [{ name: 'gatsby-plugin-mdx', pluginOptions: { gatsbyRemarkPlugins } }];
  expect(findOtherPlugins({ flattenedPlugins })[0].inlineCode).toEqual(style);
});
