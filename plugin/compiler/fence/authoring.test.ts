import { compile } from '@mdx-js/mdx';
import fc from 'fast-check';
import { visit } from 'unist-util-visit';
import { elementsOf, textsOf } from '../../../tests/support/html.js';
import { htmlOf, parseMarkdown, renderMarkdown } from '../../../tests/support/render-markdown.js';
import { fence, renderPost, temporaryFolder } from '../../../tests/support/render-post.js';
import { markdownModules } from '../../gatsby/markdown/browser-modules.js';
import { applyStoredBlocks } from '../markdown/stored-blocks.js';
import { joinExcerpts } from '../../gatsby/excerpts.js';
import { noticesOfDefaults } from '../options/resolve-defaults.js';
import { createCompiler } from '../compiler.js';

const settingsOf = async (options) =>
  (await createCompiler(options, { siteDirectory: temporaryFolder() })).settings;

const magicComments = [
  { className: 'bad', line: 'oops', block: { start: 'oops-start', end: 'oops-end' } },
  { className: 'throws', line: 'This will error (really)' },
];
const LIST = '\n1. One\n2. Two\n';

describe.each([
  ['MDX', renderPost],
  ['Markdown', renderMarkdown],
])('in %s', (_name, compilePost) => {
  async function show(source, options = {}, files = {}) {
    const post = await compilePost(source, { options, files });
    const html = post.html ?? post.render();
    const all = (name) =>
      elementsOf(html).filter(({ attributes }) => attributes.class?.split(' ').includes(name));
    return {
      ...post,
      html,
      severities: post.diagnostics.map(({ severity }) => severity),
      texts: (name) => textsOf(html, name),
      lines: textsOf(html, 'token-line'),
      numbered: all('gatsby-code-block').map(({ attributes }) => 'data-first-line' in attributes),
      markers: all('gatsby-code-callout').map(({ attributes }) =>
        Number(attributes['data-callout']),
      ),
    };
  }
  const fences = (...infos) => infos.map((info) => fence(info, 'a\nb')).join('\n');

  describe('defaults', () => {
    test('reach every name of a language, but none that only borrows its grammar', async () => {
      const { numbered } = await show(fences('sh', 'bash', 'ZSH', 'cli', 'dotenv', 'js', ''), {
        defaults: { SH: 'noLineNumbers' },
        aliases: { cli: 'shell' },
      });
      expect(numbered).toEqual([false, false, false, false, true, true, true]);
    });

    test("a fence wins over its language's name, that over an alias, and that over *", async () => {
      const { numbered } = await show(fences('', 'bash', 'zsh', 'zsh linenos', 'sh nonumber'), {
        defaults: { '*': 'noLineNumbers', sh: 'showLineNumbers', zsh: 'lineNumbers=false' },
      });
      expect(numbered).toEqual([false, true, false, true, false]);
    });

    test('marks and titles give way to those of a fence, and fit any block', async () => {
      const post = await show(fences('js', 'js {2} [own]'), {
        defaults: { js: '{1,9} title=a.js' },
      });
      expect(post.texts('highlight-line')).toEqual(['a', 'b']);
      expect(post.texts('gatsby-code-title')).toEqual(['a.js', 'own']);
      expect(post.messages).toEqual([]);
    });
  });

  describe('variables', () => {
    const variables = { version: '4.2.0', port: 80, odd: '$& {{port}}" live <b>' };

    test('are filled before highlighting, and other braces stay', async () => {
      const post = await show(
        fence('js', 'f({{port}}, "{{odd}}", "{{x}} {{ port }} {{constructor}}")'),
        { variables },
      );
      expect(post.lines).toEqual([
        'f(80, "$& {{port}}" live <b>", "{{x}} {{ port }} {{constructor}}")',
      ]);
      expect(post.texts('number')).toEqual(['80']);
    });

    test.each([
      ['js title="v{{version}}"', 'v4.2.0'],
      ['js title={{version}}', '4.2.0'],
      ['js title={{version}}.js', '4.2.0.js'],
      ['js:app-{{version}}.js', 'app-4.2.0.js'],
      ['js [v{{version}}]', 'v4.2.0'],
      ['js title="{{odd}}"', variables.odd],
      ['js title={{version}} variables=false', '{{version}}'],
      ['sh Set the variables', 'Set the variables'],
    ])('%s has the title %s', async (info, title) => {
      const post = await show(fence(info, 'a'), { variables });
      expect([post.texts('gatsby-code-title'), post.messages]).toEqual([[title], []]);
    });

    test('reach included files, and can be off for a fence or a language', async () => {
      const source = [
        fence('js file=./a.js'),
        ...['js variables=false', 'vue', 'vue variables'].map((info) => fence(info, '{{port}}')),
      ];
      const options = { variables, defaults: { vue: 'variables=false' } };
      const { lines } = await show(source.join('\n'), options, { 'posts/a.js': '{{port}}' });
      expect(lines).toEqual(['80', '{{port}}', '{{port}}', '80']);
    });
  });

  describe('magic comments', () => {
    test.each([
      ['js', '// oops'],
      ['js', '  /* oops */'],
      ['jsx', '{/* oops */}'],
      ['py', '#oops'],
      ['html', '<!-- oops -->'],
      ['sql', '-- oops'],
      ['text', '# oops'],
    ])('%s: %s marks the next line', async (language, comment) => {
      const post = await show(fence(language, `a\n${comment}\nb\nc`), { magicComments });
      expect([post.lines, post.texts('bad')]).toEqual([['a', 'b', 'c'], ['b']]);
    });

    test('work beside each other and our directives', async () => {
      const code =
        '// oops-start\na\n// This will error (really)\n// highlight-next-line\nb\n// oops-end\nc';
      const post = await show(fence('js', code), { magicComments });
      expect(['bad', 'throws', 'highlight-line'].map(post.texts)).toEqual([
        ['a', 'b'],
        ['b'],
        ['b'],
      ]);
      expect([post.lines, post.messages]).toEqual([['a', 'b', 'c'], []]);
    });

    test("Docusaurus's usual entry adds its class to our highlight", async () => {
      const block = { start: 'highlight-start', end: 'highlight-end' };
      const post = await show(
        fence('js', '// highlight-next-line\na\nb\n// highlight-start\nc\n// highlight-end'),
        {
          magicComments: [{ className: 'theirs', line: 'highlight-next-line', block }],
        },
      );
      expect(['theirs', 'highlight-line'].map(post.texts)).toEqual([
        ['a', 'c'],
        ['a', 'c'],
      ]);
    });

    test('leave strings, remarks and fences without directives alone', async () => {
      const code = '`\n// oops\n`\n// oops, no\nf() // oops\n// oops.';
      const post = await show(fence('js', code) + fence('js directives=false', '// oops\na'), {
        magicComments,
      });
      expect([post.lines.join('\n'), post.texts('bad')]).toEqual([`${code}\n// oops\na`, []]);
    });

    test('a slip is a notice at its line, and loses no code', async () => {
      const post = await show(fence('js', '// oops-end\n// oops-start\na\n// oops'), {
        magicComments,
      });
      expect(post.messages).toEqual([
        expect.stringMatching(/:2: `oops-end` has no start/),
        expect.stringMatching(/:5: `oops` has no line/),
        expect.stringMatching(/:3: `oops-start` has no end/),
      ]);
      expect([post.severities, post.lines]).toEqual([['notice', 'notice', 'notice'], ['a']]);
    });

    test('a class name stays text', async () => {
      const className = '"><img>${a}';
      const post = await show(fence('js', '// x\na'), {
        magicComments: [{ className, line: 'x' }],
      });
      expect(post.texts(className)).toEqual(['a']);
      expect(post.html).not.toContain('<img');
    });
  });

  describe('callouts', () => {
    test.each([
      ['js', 'a() // (1)!', 'a()', [1]],
      ['js', 'a() //(2)! (1)!', 'a()', [2, 1]],
      ['js', 'a() // why (1)!', 'a() // why', [1]],
      ['js', 'a() // (1)! why', 'a() // why', [1]],
      ['js', 'a(b /* (1)! */, c /* (2)! */)', 'a(b, c)', [1, 2]],
      ['js', '  // (1)!', '  ', [1]],
      ['js', 'a() // (1)! // highlight-line', 'a()', [1]],
      ['js', 'a() // (1)! [!code ++]', 'a()', [1]],
      ['js', 'a() // [!code ++] (1)!', 'a()', [1]],
      ['jsx', '<a /> {/* (1)! */}', '<a />', [1]],
      ['html', '<a> <!-- (1)! -->', '<a>', [1]],
      ['yaml', 'a: b # (1)!', 'a: b', [1]],
      ['console', '$ ls # (1)!', 'ls', [1]],
      ['diff-js', '+a() // (1)!', 'a()', [1]],
      ['text', 'a # (1)!', 'a', [1]],
      ['js', 'a("// (1)!")', 'a("// (1)!")', []],
      ['js', 'a() // f(1)! or (1)', 'a() // f(1)! or (1)', []],
      ['js live', 'a() // (1)!', 'a() // (1)!', []],
      ['js directives=false', 'a() // (1)!', 'a() // (1)!', []],
    ])('%s: %s', async (info, code, shown, markers) => {
      const post = await show(fence(info, code) + LIST);
      expect([post.lines, post.markers, post.messages]).toEqual([[shown], markers, []]);
      expect(post.html).toMatch(/<ol>\s*<li>One<\/li>\s*<li>Two<\/li>/);
    });

    test.each(['', '\n- One\n', `\nText\n${LIST}`, fence('js') + LIST])(
      'stay comments before %j',
      async (after) => {
        const post = await show(fence('js', 'a // (1)!') + after);
        expect([post.lines[0], post.markers, post.messages]).toEqual(['a // (1)!', [], []]);
      },
    );

    test('count as the list does, and one without an item is a notice', async () => {
      const post = await show(`${fence('js', 'a // (3)!\nb // (1)!')}\n3. Three\n`);
      expect([post.lines, post.markers, post.severities]).toEqual([
        ['a', 'b // (1)!'],
        [3],
        ['notice'],
      ]);
      expect(post.messages[0]).toMatch(/:3: The list after the block has no item 1/);
    });

    test('tabs share the list after them, also in a quote', async () => {
      const source = fence('js tab=A', 'a // (1)!') + fence('py tab=B', 'b # (2)!') + LIST;
      expect((await show(source.replace(/^/gm, '> '))).markers).toEqual([1, 2]);
    });

    test('take nothing but themselves from the code', async () => {
      const line = fc.tuple(
        fc.constantFrom('a();', '  b = "(1)!";', 'c; // d', 'e; /* f */'),
        fc.subarray([1, 2]),
      );
      const property = fc.asyncProperty(
        fc.array(line, { minLength: 1, maxLength: 6 }),
        async (lines) => {
          const written = lines.map(([code, numbers]) =>
            [
              code,
              ...(numbers.length && !code.includes('//') ? ['//'] : []),
              ...numbers.map((number) => `(${number})!`),
            ].join(' '),
          );
          const post = await show(fence('js', written.join('\n')) + LIST);
          expect(post.lines).toEqual(lines.map(([code]) => code));
          expect(post.markers).toEqual(lines.flatMap(([, numbers]) => numbers));
        },
      );
      await fc.assert(property, { seed: 1, numRuns: 15 });
    });
  });

  test.each([
    'js {9}wrap',
    'js {9}title=a',
    'js {0}wrap',
    'js {1}mark=9',
    'js hl_lines=1 9',
    'rust,linenos,hl_lines=9',
    'js [8-9]:line-numbers',
    'js {9}:line-numbers',
    'js ins={9}wrap',
    '{#id .unknownlang}',
    'js maxLines=many',
    'js id=',
  ])('%s is a notice, which `strict` lets pass', async (info) =>
    expect((await show(fence(info, 'a'))).severities).toEqual(['notice']),
  );

  test.each(['js {9} wrap', 'js {9},wrap', 'js wrap{9}', 'rust,hl_lines=9', '{.unknownlang}'])(
    '%s is a warning',
    async (info) => {
      expect((await show(fence(info, 'a'))).severities).toEqual(['warning']);
    },
  );

  test('an id that comes twice is a notice', async () => {
    const post = await show(fences('js id=a', 'sh npm2yarn id=b', 'js id=a'));
    expect(post.messages).toEqual([
      expect.stringMatching(/:11: The block at .*:1 has the id `a` too/),
    ]);
  });
});

test.each([
  [{ js: 'title="a' }, /defaults\["js"\].*never closed/],
  [{ '*': 'maxLines=many' }, /defaults\["\*"\].*maxLines=20/],
  [{ javascrpt: 'wrap' }, /Did you mean `javascript`/],
  [{ '*': 'live' }, /can be live/],
  [{ css: 'twoslash' }, /have types/],
  [{ js: 'id=a' }, /belongs to one fence/],
])('the defaults %j are refused as an option', async (defaults, message) => {
  await expect(settingsOf({ defaults })).rejects.toThrow(message);
});

test.each(['wrap=no', 'live=off', 'copy=0', 'no-Copy=never'])(
  '%s gets a notice, in a fence and as a default',
  async (attribute) => {
    const advice = `\`${attribute}\` counts as true. Write true or false.`;
    const { diagnostics } = await renderPost(fence(`js ${attribute} title=no`));
    expect(diagnostics).toMatchObject([
      {
        code: 'unclear-switch',
        severity: 'notice',
        message: expect.stringContaining(`:1: ${advice}`),
      },
    ]);
    const { defaults } = await settingsOf({
      defaults: { js: attribute, css: 'wrap=FALSE copy=""' },
    });
    expect(noticesOfDefaults(defaults)).toEqual([`In the option defaults["js"], ${advice}`]);
  },
);

test('the skim of Markdown sees defaults', async () => {
  const settings = await settingsOf({ defaults: { jsx: 'live' } });
  const modulesFor = (info) => markdownModules(settings, [fence(info)], '/')['markdown-modules.js'];
  expect(modulesFor('jsx')).toContain('mount-island');
  expect(modulesFor('jsx live=false')).not.toContain('mount-island');
});

test('a deferred page gets the same blocks, with the list after them', async () => {
  const content = fence('js', 'a({{v}}) // (1)!') + LIST;
  const { made, html } = await renderMarkdown(content, { options: { variables: { v: 4 } } });
  const markdownAST = parseMarkdown(content);
  applyStoredBlocks(markdownAST, content, JSON.parse(JSON.stringify(made)));
  expect(htmlOf(markdownAST)).toBe(html);
  expect(textsOf(html, 'token-line')).toEqual(['a(4)']);
});

test('excerpts have values, and neither magic comments nor markers', async () => {
  const options = { magicComments, variables: { v: 4 } };
  const source = fence('js', '// oops\na') + fence('js', '{{v}}') + fence('js', 'b // (1)!') + LIST;
  const [settings, mdx, texts] = [await settingsOf(options), {}, []];
  joinExcerpts(mdx, async () => settings);
  const read = () => (tree) => visit(tree, 'text', ({ value }) => void texts.push(value));
  await compile(source, { rehypePlugins: [...mdx.mdxOptions.rehypePlugins, read] });
  expect(texts.join('').trim().split(/\s+/)).toEqual(['a', '4', 'b', 'One', 'Two']);

  const { made } = await renderMarkdown(source, { options });
  expect(Object.values(made).map(([{ value }]) => `${value}\n`)).toEqual(
    ['a', '4', 'b'].map((code) => fence('js', code)),
  );
});
