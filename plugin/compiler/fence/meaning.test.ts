import { compile } from '@mdx-js/mdx';
import inferContents from 'gatsby-plugin-mdx/dist/remark-infer-toc-meta';
import { toc } from 'mdast-util-toc';
import { visit } from 'unist-util-visit';
import { elementsOf } from '../../../tests/support/html.js';
import { renderMarkdown } from '../../../tests/support/render-markdown.js';
import { fence, temporaryFolder } from '../../../tests/support/render-post.js';
import { EVERY_SETUP } from '../../../tests/support/show-post.js';
import { joinExcerpts } from '../../gatsby/excerpts.js';
import { createCompiler } from '../compiler.js';

describe.each(EVERY_SETUP)('in %s', (_name, show) => {
  test.each([
    ['dockerfile', 'FROM a\nFROM b # [!code ++]', ['FROM a', 'FROM b']],
    ['dockerfile', 'RUN <<EOF\nmake # [!code ++]\nEOF', ['RUN <<EOF', 'make', 'EOF']],
    ['ini', '[a]\nb = 1 # [!code ++]', ['[a]', 'b = 1']],
    ['yaml', 'run: |\n  make # [!code ++]', ['run: |', '  make']],
    ['css', '// [!code ++]\na {}\nb {} // [!code --]', ['a {}', 'b {}']],
    ['js', 'styled.a`\n  top: 0; // [!code ++]\n`', ['styled.a`', '  top: 0;', '`']],
    ['js', '<p>\n  a // [!code ++]\n</p>', ['<p>', '  a', '</p>']],
  ])('a directive counts in %s: %j', async (language, code, lines) => {
    const post = await show(fence(language, code));
    expect([post.texts('token-line'), post.texts('diff-line-add').length, post.codes]).toEqual([
      lines,
      1,
      [],
    ]);
  });

  test('a callout counts where a directive does, and neither in a string', async () => {
    const code = 'a: |\n  b # (1)!\nc: "d # (1)! # [!code ++]"';
    const post = await show(`${fence('yaml', code)}\n1. Note\n`);
    expect(post.texts('token-line')).toEqual(['a: |', '  b', 'c: "d # (1)! # [!code ++]"']);
    expect([post.texts('gatsby-code-callout').length, post.codes]).toEqual([1, ['directive-left']]);
  });

  test('an alias acts as its language, under its own name', async () => {
    const aliases = { log: 'ansi', repl: 'pycon', vars: 'dotenv' };
    const source =
      fence('log', '\x1b[1mbold') + fence('repl', '# a\nb\n>>> c') + fence('vars', '$ d');
    const post = await show(source, { aliases });
    expect(post.texts('token-line')).toEqual(['bold', '# a', 'b', 'c', '$ d']);
    expect(post.texts('ansi-bold')).toEqual(['bold']);
    expect(
      elementsOf(post.html).flatMap(({ attributes }) => attributes['data-language'] ?? []),
    ).toEqual(Object.keys(aliases));
  });

  test('escapes that give no style leave no text', async () => {
    const post = await show(
      fence('ansi', '\x1b7\x1b[1mbold\x1b(B\x1b[m plain\x1b[m\x0f\x1b[2 q\x1b8'),
    );
    expect(post.texts('token-line')).toEqual(['bold plain']);
  });

  test('a default does not make a diff live', async () => {
    const options = { defaults: { jsx: 'live' } };
    const isLive = async (info) =>
      /gatsby-code-editable|data-fence-island/.test(
        (await show(fence(info, '+<a />'), options)).html,
      );
    expect([await isLive('jsx'), await isLive('diff-jsx'), await isLive('jsx diff')]).toEqual([
      true,
      false,
      false,
    ]);
  });

  test('a switch that says no is on, with a notice', async () => {
    const options = { lineNumbers: false, variables: { a: 1 } };
    const post = await show(fence('js showLineNumbers=no variables=no', '{{a}}'), options);
    expect(post.html).toContain('data-first-line="1"');
    expect([post.texts('token-line'), post.codes]).toEqual([
      ['1'],
      ['unclear-switch', 'unclear-switch'],
    ]);
  });

  test('a backslash keeps the braces of inline code', async () => {
    const { html, texts } = await show('`a\\{:js}` `b{:js}` `c\\\\{:js}`');
    expect(html).toContain('<code>a{:js}</code>');
    expect(texts('gatsby-code-inline')).toEqual(['b', 'c\\']);
  });
});

test("gatsby-plugin-mdx's table of contents has titles without {:js}, and the links that it had", async () => {
  const { settings } = await createCompiler({}, { siteDirectory: temporaryFolder() });
  const options = {};
  joinExcerpts(options, async () => settings);
  const { data } = await compile('# Call `run(){:js}`\n\n## `a\\{:js}` and b', {
    remarkPlugins: [[inferContents, { toc, visit }]],
    ...options.mdxOptions,
  });
  expect(data.meta.toc.items).toEqual([
    {
      url: '#call-runjs',
      title: 'Call run()',
      items: [{ url: '#ajs-and-b', title: 'a{:js} and b' }],
    },
  ]);
});

test('an alias may name a custom fence', async () => {
  const { html } = await renderMarkdown(fence('formula', 'x'), {
    options: { aliases: { formula: 'note' }, fences: { note: './note.js' } },
    files: { 'note.js': 'export default () => null' },
  });
  expect(html).toMatch(/data-fence-island=.*data-language="note"/);
});
