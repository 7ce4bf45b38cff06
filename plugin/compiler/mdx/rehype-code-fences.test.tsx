import fc from 'fast-check';
import { elementsOf, textsOf } from '../../../tests/support/html.js';
import { fence, renderPost, temporaryFolder } from '../../../tests/support/render-post.js';

test('reads the info string before Markdown unescapes it, in lists and quotes too', async () => {
  const nested = fence(String.raw`js /a\.b/ "\"c\""`, 'a.b axb "c"')
    .replace(/^(?=.)/gm, '>   ')
    .replace('>   ', '> - ');
  const html = (await renderPost(nested)).render();
  expect(
    elementsOf(html)
      .filter(({ tag }) => tag === 'mark')
      .map(({ text }) => text),
  ).toEqual(['a.b', '"c"']);
});

test('CRLF reads as LF, and indentation stays', async () => {
  const post = await renderPost(fence('js title=a', '    a\n\n\tb').replace(/\n/g, '\r\n'));
  expect(textsOf(post.render(), 'token-line')).toEqual(['    a', '', '\tb']);
  expect(textsOf(post.render(), 'gatsby-code-title')).toEqual(['a']);
});

test('warnings name the file, the true line and the fix', async () => {
  const post = await renderPost(
    `---\ntitle: a\n---\n\n${fence('javascrpt', 'a')}\n${fence('js', 'a\n// highlight-end')}`,
  );
  expect(post.messages).toEqual([
    expect.stringMatching(/^posts\/post\.mdx:5: .*Did you mean `javascript`\?/),
    expect.stringMatching(/^posts\/post\.mdx:11: .*Add `highlight-start`/),
  ]);
});

test('a regex that never ends costs its block the colours, and no code', async () => {
  const code = `${'a'.repeat(60)}!`;
  const post = await renderPost(
    fence('js', 'if') + fence('js {9} /(a+)+$/', code) + fence('js', 'do'),
  );
  expect(post.messages).toEqual([
    expect.stringMatching(/post\.mdx:4: The range/),
    expect.stringMatching(/post\.mdx:4: Highlighting took over/),
  ]);
  expect(textsOf(post.render(), 'token-line')).toEqual(['if', code, 'do']);
  expect(textsOf(post.render(), 'keyword')).toEqual(['if', 'do']);
});

test("a site's aliases and grammars apply", async () => {
  const post = await renderPost(fence('Ask', 'please go') + fence('snake', 'def a'), {
    files: { 'polite.ts': 'export default { keyword: /please/ as RegExp };' },
    options: { grammars: { polite: './polite' }, aliases: { ask: 'polite', snake: 'py' } },
  });
  expect(post.messages).toEqual([]);
  expect(textsOf(post.render(), 'keyword')).toEqual(['please', 'def']);
});

test("a site's own pre sees ordinary code, and an inner code changes nothing", async () => {
  const source = fence('diff-js', '-a\n+b');
  const own = await renderPost(source, { components: { pre: (props) => <pre {...props} /> } });
  expect(elementsOf(own.render())[1]).toEqual({
    tag: 'code',
    attributes: { class: 'language-diff-js' },
    text: '-a\n+b\n',
  });
  const inner = await renderPost(source, { components: { code: () => 'replaced' } });
  expect(textsOf(inner.render(), 'token-line')).toEqual(['a', 'b']);
});

test.each([
  [undefined, []],
  ['nightOwl', ['(', ')']],
  [false, ['(', ')']],
])(
  'with the theme %s, punctuation has markup only if it may have a colour',
  async (theme, tokens) => {
    const html = (await renderPost(fence('js', 'f(a)'), { options: { theme } })).render();
    expect([textsOf(html, 'punctuation'), textsOf(html, 'token-line')]).toEqual([tokens, ['f(a)']]);
  },
);

test('follows what other plugins did to a fence', async () => {
  const rename = () => (tree) =>
    void Object.assign(tree.children[0], { lang: 'py', meta: 'title=new' });
  const renamed = await renderPost(fence('js title=old', 'a'), {
    mdxOptions: { remarkPlugins: [rename] },
  });
  expect(textsOf(renamed.render(), 'gatsby-code-title')).toEqual(['new']);

  const dropMeta = () => (tree) => void delete tree.children[0].children[0].data;
  const rebuilt = await renderPost(fence('js title=old', 'a'), {
    mdxOptions: { rehypePlugins: [dropMeta] },
  });
  expect(textsOf(rebuilt.render(), 'gatsby-code-title')).toEqual(['old']);
});

test('inline code with a language is coloured, and needs no import', async () => {
  const post = await renderPost('`let a{:js}` `b{:.keyword}` `f %{:c}` `reply{:ok}`');
  expect(textsOf(post.render(), 'keyword')).toEqual(['let', 'b']);
  expect(elementsOf(post.render())[0].text).toBe('let a b f %{:c} reply{:ok}');
  expect(post.module).not.toContain('code-fences');
});

test("a site's `code` component gets plain inline code, and never our tokens", async () => {
  const code = ({ children }) => <kbd>{children.toUpperCase()}</kbd>;
  const post = await renderPost('`plain` `let a{:js}`', { components: { code } });
  expect(post.render()).toContain('<kbd>PLAIN</kbd>');
  expect(textsOf(post.render(), 'gatsby-code-inline')).toEqual(['let a']);
});

test('any text in a title, label, caption, language or body stays text', async () => {
  const site = temporaryFolder();
  const unit = fc.constantFrom(
    '<img src=x>',
    '</script>',
    '</code>',
    '"',
    "'",
    '&amp;',
    '\\',
    '${a}',
    '{',
    '}',
    '*/',
    '\u2028',
    'a',
  );
  const text = fc.string({ unit, minLength: 1, maxLength: 6 }).map((value) => `a${value}a`);
  const quoted = (value) => `"${value.replace(/["\\&]/g, '\\$&')}"`;
  await fc.assert(
    fc.asyncProperty(text, text, async (value, language) => {
      const info = `js title=${quoted(value)} caption=${quoted(value)} {${quoted(value)}:1} onclick=${quoted(value)}`;
      const html = (
        await renderPost(fence(info, value) + fence(language, value), { site })
      ).render();
      for (const part of [
        'gatsby-code-title',
        'gatsby-code-caption',
        'gatsby-code-range-label',
        'token-line',
      ]) {
        expect(textsOf(html, part)[0]).toBe(value);
      }
      const elements = elementsOf(html);
      expect(elements.filter(({ tag }) => !/^(div|span|pre|code|button|mark)$/.test(tag))).toEqual(
        [],
      );
      expect(
        elements.filter(({ attributes }) => 'onclick' in attributes || 'src' in attributes),
      ).toEqual([]);
    }),
    { seed: 5, numRuns: 100 },
  );
});

test("a site's `pre` and `code` get the same props for every fence of a post", async () => {
  const text = 'a = "\\n</script>\u2028${b}`';
  const tagged = () => (tree) => {
    tree.children.filter(({ tagName }) => tagName === 'pre')[2].properties.title = 'Third';
  };
  const seen = [];
  const code = () => null;
  const pre = ({ title, children }) => void seen.push([title, children.type, children.props]);
  const post = await renderPost([...Array(3).fill(fence('JS', text)), fence('', text)].join('\n'), {
    components: { pre, code },
    mdxOptions: { rehypePlugins: [tagged] },
  });
  post.render();
  const props = { className: 'language-JS', children: `${text}\n` };
  expect(seen).toStrictEqual([
    [undefined, code, props],
    [undefined, code, props],
    ['Third', code, props],
    [undefined, code, { children: `${text}\n` }],
  ]);
});
