import { compile } from '@mdx-js/mdx';
import { visit } from 'unist-util-visit';
import { elementsOf, textsOf } from '../../../tests/support/html.js';
import { fence, renderPost, temporaryFolder } from '../../../tests/support/render-post.js';
import { Pre } from '../../render/block/pre.js';
import { createCompiler } from '../compiler.js';
import { joinExcerpts } from '../../gatsby/excerpts.js';

const SOURCE = `Text\n\n${fence('js:title=a.js highlight=1', 'a()')}`;
const copyMeta = () => (tree) =>
  visit(tree, 'element', (node) => {
    if (node.tagName === 'code') node.properties.highlight = node.data.meta;
    if (node.tagName === 'pre') node.properties = { className: ['wide'], style: 'top:0' };
  });
/** As rehype-mdx-code-props does. */
const toJsx = () => (tree) => {
  const pre = tree.children.at(-1);
  const attributes = [{ type: 'mdxJsxAttribute', name: 'title', value: 'a' }];
  Object.assign(pre, { type: 'mdxJsxFlowElement', name: 'pre', attributes });
};
const spreading = { pre: (props) => <pre {...props} /> };

test.each([
  ['a pre that spreads its props', spreading],
  ['no provider', { pre: 'pre' }],
])('%s gets what other plugins added, and leaves no trace of ours', async (_name, components) => {
  const complaints = jest.spyOn(console, 'error');
  const post = await renderPost(SOURCE, { components, mdxOptions: { rehypePlugins: [copyMeta] } });
  expect(post.render()).toBe(
    '<p>Text</p>\n<pre class="wide" style="top:0"><code class="language-js:title=a.js" highlight="highlight=1">a()\n</code></pre>',
  );
  expect(complaints).not.toHaveBeenCalled();
});

test('a fence that a plugin made JSX of is still ours, and keeps its props', async () => {
  const mdxOptions = { rehypePlugins: [toJsx] };
  expect(textsOf((await renderPost(SOURCE, { mdxOptions })).render(), 'gatsby-code-title')).toEqual(
    ['a.js'],
  );
  const own = await renderPost(SOURCE, { mdxOptions, components: spreading });
  expect(elementsOf(own.render())[1].attributes).toEqual({ title: 'a' });
});

test("takeOver goes past a site's pre, but leaves it the author's JSX", async () => {
  const components = { pre: () => 'taken' };
  const post = await renderPost(`${SOURCE}\n<pre>Mine</pre>`, {
    components,
    options: { takeOver: true },
  });
  expect(textsOf(post.render(), 'gatsby-code-title')).toEqual(['a.js']);
  expect(post.render()).toContain('<pre>Mine</pre>');
});

describe('lost fences', () => {
  async function lostIn(source, components, options = {}) {
    const lost = [];
    const noteLostFences = (report) => lost.push(JSON.parse(decodeURIComponent(report)));
    (await renderPost(source, { components, options })).render({
      styles: new Set(),
      noteLostFences,
    });
    return lost;
  }
  const handingBack = { pre: (props) => <Pre {...props} />, Closed: () => null };

  test.each([
    ['pre', spreading],
    ['provider', { pre: 'pre' }],
  ])('are blamed on the %s', async (cause, components) => {
    expect(await lostIn(SOURCE, components)).toEqual([{ cause, where: 'posts/post.mdx:3' }]);
  });

  test.each([
    ['our own pre', SOURCE, {}, {}],
    ['a pre that hands back', SOURCE, handingBack, {}],
    ['a fence that a component holds back', `<Closed>\n\n${SOURCE}\n</Closed>`, handingBack, {}],
    ["a diagram for the site's pre", fence('mermaid', 'graph'), spreading, {}],
    ['takeOver: false', SOURCE, spreading, { takeOver: false }],
  ])('are not suspected with %s', async (_name, source, components, options) => {
    expect(await lostIn(source, components, options)).toEqual([]);
  });

  test('to a highlighter that we do not know get a notice', async () => {
    const highlight = () => (tree) => {
      const [code] = tree.children.at(-1).children;
      code.children = [{ type: 'element', tagName: 'span', children: code.children }];
    };
    const { diagnostics } = await renderPost(SOURCE, {
      mdxOptions: { rehypePlugins: [highlight] },
    });
    expect(diagnostics).toMatchObject([
      { severity: 'notice', message: expect.stringMatching(/mdx:3: Another .*takeOver/) },
    ]);
  });
});

test('an excerpt has no directive, language or hidden line', async () => {
  const { settings } = await createCompiler({}, { siteDirectory: temporaryFolder() });
  const options = {};
  joinExcerpts(options, async () => settings);
  const texts = [];
  const read = () => (tree) => visit(tree, 'text', ({ value }) => void texts.push(value));
  const code = 'a("// hide-line") // highlight-line\nsecret() // hide-line\n// [!code ++]\nb()';
  await compile(`\`x{:js}\` \`{:ok}\`\n${fence('js', code)}${fence('diff-js', '+c')}`, {
    rehypePlugins: [...options.mdxOptions.rehypePlugins, read],
  });
  expect(texts.join('')).toBe('x {:ok}\na("// hide-line")\nb()\n\n+c\n');
  expect(JSON.parse(JSON.stringify(options))).toEqual({
    mdxOptions: { rehypePlugins: [{ plugins: [] }] },
  });
});
