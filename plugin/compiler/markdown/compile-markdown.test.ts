import { symlinkSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { elementsOf, textsOf } from '../../../tests/support/html.js';
import { htmlOf, parseMarkdown, renderMarkdown } from '../../../tests/support/render-markdown.js';
import { fence, renderPost, temporaryFolder } from '../../../tests/support/render-post.js';
import { stylesInHtml } from '../../render/markdown/html-attributes.js';
import { applyStoredBlocks } from './stored-blocks.js';

const FENCES = [
  fence('js:title=a.js {2}', 'a()\n\n\tb() // hide-line'),
  fence(String.raw`js /a\.b/ "\"c\"" caption="A caption"`, 'a.b axb "c"'),
  fence('diff-js collapse={1} {"Label":2}', ' a\n-b\n+c'),
  fence('console wrap', '$ ls\na.txt'),
  fence('ansi copy=false', '\x1b[31mred'),
  fence('js', ''),
  fence('javascrpt {9}', 'a'),
  fence('js file=./a.js#L2'),
  'Inline `let a{:js}`.\n',
].join('\n');
const files = { 'posts/a.js': 'first();\nsecond();\n' };

test('a post gets the markup and the warnings that it would in MDX', async () => {
  const [markdown, mdx] = [
    await renderMarkdown(FENCES, { files }),
    await renderPost(FENCES, { files }),
  ];
  const shapeOf = (html) =>
    elementsOf(html).map(({ tag, attributes, text }) => ({
      tag,
      attributes: Object.entries(attributes).filter(
        ([name]) => !/^(data-fence-|hidden)/.test(name),
      ),
      text: text.replace('Copy', ''),
    }));
  expect(shapeOf(markdown.html).length).toBeGreaterThan(80);
  expect(shapeOf(markdown.html)).toEqual(shapeOf(mdx.render()));
  expect(markdown.messages).toHaveLength(2);
  expect(markdown.messages).toEqual(mdx.messages.map((message) => message.replace('.mdx', '.md')));
});

test('each sheet is sent once, with the first block that needs it', async () => {
  const { html } = await renderMarkdown(fence('js', 'a') + fence('diff-js', '+a').repeat(2));
  expect(html.match(/data-fence-css/g)).toHaveLength(1);
  expect(stylesInHtml(html).join()).toContain('.diff-line-add');
});

const GROUPS = {
  'a code-group in a list': `- A\n  ::: code-group\n${(fence('js [a.js]', 'a') + fence('js [b.js]', 'b')).replace(/^(?=.)/gm, '  ')}  :::\n`,
  '<CodeGroup>': `<CodeGroup>\n\n${fence('js [a.js]', 'a')}${fence('js [b.js]', 'b')}\n</CodeGroup>\n`,
  "VitePress's snippets": '::: code-group\n<<< @/__a__/a.js\n<<< ./b.js\n:::\n',
};
const snippets = { '__a__/a.js': 'a', 'posts/b.js': 'b' };

test.each(Object.entries(GROUPS))('%s makes tabs', async (_name, source) => {
  const { html, messages } = await renderMarkdown(source, { files: snippets });
  expect(textsOf(html, 'gatsby-code-tab-name')).toEqual(['a.js', 'b.js']);
  expect(textsOf(html, 'token-line')).toEqual(['a', 'b']);
  expect([messages, html.match(/:::|CodeGroup/)]).toEqual([[], null]);
});

test('a deferred page gets the same HTML from what the build stored', async () => {
  const content = [FENCES, ...Object.values(GROUPS), fence('sh npm2yarn', 'npm i a')].join('\n');
  const { html, made } = await renderMarkdown(content, { files: { ...files, ...snippets } });
  const markdownAST = parseMarkdown(content);
  applyStoredBlocks(markdownAST, content, JSON.parse(JSON.stringify(made)));
  expect(htmlOf(markdownAST)).toBe(html);
});

describe('file= refuses', () => {
  const secrets = { '.env': 'SECRET', '.git/config': 'SECRET', 'open.txt': 'SECRET' };
  const expectRefusal = ({ html, diagnostics }, reason) => {
    expect(diagnostics).toEqual([
      expect.objectContaining({ severity: 'warning', message: expect.stringMatching(reason) }),
    ]);
    expect(html).not.toContain('SECRET');
  };

  test.each(['../.env', '<rootDir>/.git/config', './link.txt', '../posts/../.env#L1'])(
    '%s',
    async (name) => {
      const site = temporaryFolder({ ...secrets, 'posts/post.md': '' });
      symlinkSync(path.join(site, '.env'), path.join(site, 'posts/link.txt'));
      expectRefusal(
        await renderMarkdown(fence(`sh file=${name}`), { site }),
        /^posts\/post\.md:1: .* dot file/,
      );
    },
  );

  test.each([
    ["a CMS's entry", { parent: { internal: { type: 'Entry' } } }],
    ['a downloaded file', { parent: { url: 'http://localhost/a.md' } }],
    ['a file in a cache', { name: '.cache/repository/post.md' }],
  ])('any file to %s', async (_name, post) => {
    const source = `${fence('sh file=<rootDir>/open.txt')}`;
    expectRefusal(await renderMarkdown(source, { files: secrets, ...post }), /files of the site/);
  });
});

test('a live block may import nothing but React', async () => {
  const { messages } = await renderMarkdown(
    fence('jsx live', 'import R from "react";\nimport a from "../a";'),
  );
  expect(messages).toEqual([expect.stringMatching(/^posts\/post\.md:3: .*`\.\.\/a`.*live\.scope/)]);
});

test.each([
  [undefined, 1],
  [true, 1],
  [false, 0],
])("with takeOver %s, an unknown highlighter's work gets %d notice", async (takeOver, count) => {
  const html = '<pre><code>a</code></pre>';
  const before = (tree) => Object.assign(tree.children[1], { type: 'html', value: html });
  const { messages } = await renderMarkdown(`${html}\n\n${fence('js', 'a')}`, {
    before,
    options: { takeOver },
  });
  expect(messages).toEqual(
    Array(count).fill(expect.stringMatching(/post\.md:3: Another .*takeOver/)),
  );
});

test('any text stays text, in a static block, a tab and a live block', async () => {
  const site = temporaryFolder();
  const unit = fc.constantFrom(
    '<img src=x>',
    '</div>',
    '</style>',
    '<div data-fence-css="b{}">',
    '"',
    "'",
    '&amp;',
    '\\',
    '>',
    '$&',
    'a',
  );
  const text = fc.string({ unit, minLength: 1, maxLength: 6 }).map((value) => `a${value}a`);
  await fc.assert(
    fc.asyncProperty(
      text,
      fc.constantFrom('diff-js', 'js tab=a', 'jsx live'),
      async (value, kind) => {
        const quoted = `"${value.replace(/["\\&]/g, '\\$&')}"`;
        const { html } = await renderMarkdown(
          fence(`${kind} title=${quoted} x=${quoted}`, `${value}\n-b`),
          { site },
        );
        expect([textsOf(html, 'gatsby-code-title')[0], textsOf(html, 'token-line')[0]]).toEqual([
          value,
          value,
        ]);
        expect(
          elementsOf(html).filter(({ tag }) => !/^(div|span|pre|code|button)$/.test(tag)),
        ).toEqual([]);
        expect(stylesInHtml(html)).not.toContain('b{}');
      },
    ),
    { seed: 12, numRuns: 100 },
  );
});
