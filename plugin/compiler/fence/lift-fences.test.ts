import { parseFragment, serialize } from 'parse5';
import { visit } from 'unist-util-visit';
import { renderMarkdown } from '../../../tests/support/render-markdown.js';
import { renderPost } from '../../../tests/support/render-post.js';

/** Changes the tree as gatsby-remark-embed-snippet does. */
const embed = (tree) =>
  visit(tree, 'inlineCode', (node) => {
    if (node.value.startsWith('embed:'))
      Object.assign(node, { type: 'code', lang: 'js', value: node.value.slice(6) });
  });

const inMdx = async (source, plugin = embed, options = {}) =>
  (await renderPost(source, { options, mdxOptions: { remarkPlugins: [() => plugin] } })).render();
const inMarkdown = async (source, before = embed) =>
  (await renderMarkdown(source, { before })).html;

const textOf = (node) => node.value ?? (node.childNodes ?? []).map(textOf).join('');

/** The HTML as a browser parses it, with `[code]` for a block. */
function outline(html) {
  const fragment = parseFragment(html.replaceAll('<!-- -->', ''));
  (function shorten(parent) {
    parent.childNodes?.forEach((node, index) => {
      if (!node.attrs?.some(({ value }) => value.includes('gatsby-code-block')))
        return shorten(node);
      const code = textOf(node.childNodes.find(({ tagName }) => tagName === 'pre'));
      parent.childNodes[index] = { nodeName: '#text', value: `[${code.trim()}]` };
    });
  })(fragment);
  return serialize(fragment).replace(/\s*\n\s*/g, '');
}

describe.each([
  ['MDX', inMdx],
  ['MDX with takeOver', (source, plugin) => inMdx(source, plugin, { takeOver: true })],
  ['Markdown', inMarkdown],
])('in %s', (_name, render) => {
  test.each([
    ['`embed:a`', '[a]'],
    ['`embed:a`\n`embed:b`', '[a][b]'],
    ['One:`embed:a`, *two*:`embed:b`.', '<p>One:</p>[a]<p>, <em>two</em>:</p>[b]<p>.</p>'],
    ['One **`embed:a`**.', '<p>One </p>[a]<p>.</p>'],
    ['[See *`embed:a`*](/a)', '<p><a href="/a">See </a></p>[a]'],
    ['## One`embed:a`two', '<h2>Onetwo</h2>[a]'],
    ['> `embed:a`', '<blockquote>[a]</blockquote>'],
    ['- *One`embed:a`*', '<ul><li><em>One</em>[a]</li></ul>'],
    ['Only `code`', '<p>Only <code>code</code></p>'],
  ])('%j gives %s', async (source, expected) => {
    expect(outline(await render(source))).toBe(expected);
  });

  test("a plugin's container that is a paragraph only in name keeps its fence", async () => {
    const wrap = (tree) => {
      tree.children = [{ type: 'paragraph', data: { hName: 'aside' }, children: tree.children }];
    };
    expect(outline(await render('```js\na\n```', wrap))).toBe('<aside>[a]</aside>');
  });
});

test.each([
  ['<p>\n\n```js\na\n```\n\n</p>', '[a]'],
  ['One <kbd>two`embed:a`</kbd>', '<p>One <kbd>two</kbd></p>[a]'],
  ['<div>`embed:a`</div>', '<div>[a]</div>'],
])('the JSX %j gives %s', async (source, expected) => {
  expect(outline(await inMdx(source))).toBe(expected);
});
