import fc from 'fast-check';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import Turndown from 'turndown';
import { elementsOf, textsOf } from '../../tests/support/html.js';
import { renderMarkdown } from '../../tests/support/render-markdown.js';
import { fence, renderPost, temporaryFolder } from '../../tests/support/render-post.js';
import PackageSizes from '../fences/bundlephobia/package-sizes.js';
import { plainCodeBlocks } from '../plain.js';

const turndown = new Turndown({ codeBlockStyle: 'fenced', bulletListMarker: '-' });
const toMarkdown = (html) => turndown.turndown(html).replace(/^(-|\d\.) +/gm, '$1 ');
const site = temporaryFolder();
const adapters = {
  Markdown: async (source) => (await renderMarkdown(source, { site })).html,
  MDX: async (source) => (await renderPost(source, { site })).render(),
};

const LONG = 'a'.repeat(200_000);
/** What an author writes, and the paragraphs of Markdown that a converter must give back. */
const BLOCKS = {
  plain: [
    fence('js {1} "a"', '\nif (a < b) {\n\n\tc("&amp;");\n}'),
    fence('js', '\nif (a < b) {\n\n\tc("&amp;");\n}'),
  ],
  'no language': [fence('', 'a'), fence('text', 'a')],
  'title and caption': [
    fence('js title="a.js" caption="By <me>"', 'a'),
    '**a.js**',
    fence('js', 'a'),
    'By <me>',
  ],
  'source link': [
    fence('js title=a.js src=https://example.com/a', 'a'),
    '**[a.js](https://example.com/a)**',
    fence('js', 'a'),
  ],
  collapsed: [
    fence('js collapse={1-2}', 'import a\nimport b\nc'),
    fence('js', 'import a\nimport b\nc'),
  ],
  'maxLines, links and wrap': [
    fence('js maxLines=1 id=a wrap', 'a\n  b\nc'),
    fence('js', 'a\n  b\nc'),
  ],
  'hidden lines': [fence('js', 'a // hide-line\nb'), fence('js', 'b')],
  diff: [fence('diff-js', '@@ -1 +1 @@\n a\n-b\n+c'), fence('diff-js', '@@ -1 +1 @@\n a\n-b\n+c')],
  'diff by comments': [
    fence('js', 'a\nb // [!code --]\nc // [!code ++]'),
    fence('diff-js', ' a\n-b\n+c'),
  ],
  patch: [fence('diff', ' a\n-b\n+c'), fence('diff', ' a\n-b\n+c')],
  'error lines': [fence('js', 'a // [!code error]\nb'), fence('js', 'a\nb')],
  session: [fence('console', '$ ls\na.txt\n$ pwd'), fence('console', '$ ls\na.txt\n$ pwd')],
  ansi: [fence('ansi', '\x1b[31mred'), fence('ansi', 'red')],
  'right-to-left text': [fence('js', 'f("אב", 1)'), fence('js', 'f("אב", 1)')],
  'range labels': [fence('js {"Then":2}', 'a\nb'), fence('js', 'a\nb'), '- `b`: Then'],
  callouts: [`${fence('js', 'a() // (1)!')}\n1. Why`, fence('js', 'a()'), '- `a()`: (1)', '1. Why'],
  twoslash: [
    fence('ts twoslash', 'const a = 1;\n//    ^?\na;'),
    fence('ts', 'const a = 1;\na;'),
    '- `const a = 1;`: const a: 1',
  ],
  live: [
    fence('jsx live {"Start":1}', '<b>a</b>'),
    fence('jsx', '<b>a</b>'),
    '- `<b>a</b>`: Start',
  ],
  tabs: [
    fence('js tab=One title=a.js', 'a') + fence('js tab=b.js title=b.js', 'b'),
    ...['**One**', '**a.js**', fence('js', 'a'), '**b.js**', fence('js', 'b')],
  ],
  npm2yarn: [
    fence('sh npm2yarn', 'npm install a'),
    ...['**npm**', fence('sh', 'npm install a')],
    ...['yarn', 'pnpm', 'bun'].flatMap((name) => [`**${name}**`, fence('sh', `${name} add a`)]),
  ],
  'too large to highlight': [fence('js', `${LONG}\nb`), fence('js', `${LONG}\nb`)],
  'inline code': ['Say `let a{:js}`.', 'Say `let a`.'],
};

describe.each(Object.entries(adapters))('from %s', (_adapter, render) => {
  test.each(Object.entries(BLOCKS))(
    '%s converts to Markdown',
    async (_name, [source, ...parts]) => {
      expect(toMarkdown(plainCodeBlocks(await render(source)))).toBe(
        parts.map((part) => part.trim()).join('\n\n'),
      );
    },
  );

  test('with no set-up, a diff has its signs as text, and its lines do not', async () => {
    const html = await render(
      fence('diff-js collapse={3}', '@@ -1 +1 @@\n a\n-b\n+c') + fence('diff', '-d'),
    );
    expect(
      elementsOf(html)
        .filter(({ tag }) => tag === 'code')
        .map(({ text }) => text),
    ).toEqual(['@@ -1 +1 @@\n a\n1 collapsed line-b\n+c', '-d']);
    expect(textsOf(html, 'token-line')).toEqual(['@@ -1 +1 @@', 'a', 'b', 'c', '-d']);
  });

  test('no attribute has a bare < or >, so stripping tags leaves only text', async () => {
    const html = await render(
      [
        ...Object.values(BLOCKS).map(([source]) => source),
        fence('diff-js title="a > b"', '-a => 1\n+a => 2'),
        fence('js id="a>b"', 'a'),
        fence('a>b', 'a'),
        fence('powershell', 'PS C:\\> dir\nout'),
        fence('ts twoslash', 'const f = (a: Set<1>) => a;'),
      ].join('\n\nText\n\n'),
    );
    const textOf = (markup) => elementsOf(`<div>${markup}</div>`)[0].text;
    expect(textOf(html.replace(/<[^>]*>/g, ''))).toBe(textOf(html));
    expect(html).not.toMatch(/<[^>]*</);
  });
});

test('a formula becomes its TeX, and a diagram is its source', async () => {
  const source = fence('math title=Sum', '$$ a < b $$') + fence('mermaid', 'graph LR\n  a --> b');
  const options = { fences: { math: true, mermaid: true } };
  const { html } = await renderMarkdown(source, { options });
  expect(toMarkdown(plainCodeBlocks(html))).toBe(
    ['**Sum**\n', fence('math', 'a < b'), fence('mermaid', 'graph LR\n  a --> b')]
      .join('\n')
      .trim(),
  );
  expect(plainCodeBlocks(html)).not.toContain('data-fence');
});

test("a package's name stands apart from its version", () => {
  const data = [{ written: 'a', page: 'https://example.com/a' }];
  const html = renderToStaticMarkup(createElement(PackageSizes, { data, meta: {} }));
  expect(toMarkdown(plainCodeBlocks(html))).toBe('- [a](https://example.com/a) Size not available');
});

test('leaves every other byte alone, wherever the block stands', async () => {
  const block = await adapters.Markdown(fence('js id=a', 'a'));
  const plain = '<pre id="a"><code class="language-js">a</code></pre>';
  const other = fc.string({
    maxLength: 5,
    unit: fc.constantFrom(
      ...['<P CLASS=a>', '<br/>', '&nbsp;', '😀', '\r\n', '<li>', '<table>', '<td>', '</table>'],
      ...['<!doctype html><body>', '<noscript>', '<template>', '<b>', '</b>', '$&'],
      '<div class="gatsby-highlight"><pre><span class="token-line">b</span></pre></div>',
      `<!-- ${block} -->`,
      `<script>${block}</script>`,
    ),
  });
  fc.assert(
    fc.property(fc.array(other, { minLength: 2, maxLength: 4 }), (parts) => {
      expect(plainCodeBlocks(parts.join(block))).toBe(parts.join(plain));
      expect(plainCodeBlocks(parts.join(plain))).toBe(parts.join(plain));
    }),
    { seed: 27, numRuns: 200 },
  );
});

test("an author's text stays text", async () => {
  const text = '<img src=x>&amp;';
  const quoted = `"${text.replace('&', '\\&')}"`;
  const html = await adapters.Markdown(
    fence(`js tab=${quoted} title=a${text.slice(0, 4)} caption=${quoted} {${quoted}:1}`, text) +
      fence('js tab=b', 'b'),
  );
  const elements = elementsOf(plainCodeBlocks(html));
  expect(elements.filter(({ tag }) => !/^(div|p|strong|pre|code|ul|li)$/.test(tag))).toEqual([]);
  expect(elements.find(({ tag }) => tag === 'code').text).toBe(text);
});

test('what is no string gets advice', () => {
  expect(() => plainCodeBlocks(undefined)).toThrow(/got undefined.*built page/);
});
