import { readFileSync } from 'node:fs';
import path from 'node:path';
import { writeFiles } from '../../../tests/support/gatsby.js';
import { textsOf } from '../../../tests/support/html.js';
import { htmlOf, parseMarkdown, renderMarkdown } from '../../../tests/support/render-markdown.js';
import { fence, renderPost, temporaryFolder } from '../../../tests/support/render-post.js';
import { EVERY_SETUP } from '../../../tests/support/show-post.js';
import { createCompiler } from '../compiler.js';
import { applyStoredBlocks } from '../markdown/stored-blocks.js';

const modulesOf = (...functions) => ({
  files: Object.fromEntries(functions.map((text, at) => [`t${at}.js`, `export default ${text}`])),
  options: { transforms: functions.map((_, at) => `./t${at}`) },
});

function show(post) {
  const html = post.html ?? post.render();
  return {
    ...post,
    texts: (name) => textsOf(html, name),
    lines: textsOf(html, 'token-line'),
    codes: post.diagnostics.map(({ code }) => code),
  };
}

async function transform(source, functions, { files, options, ...others } = {}) {
  const modules = modulesOf(...[functions].flat());
  return show(
    await (others.compilePost ?? renderMarkdown)(source, {
      files: { ...modules.files, ...files },
      options: { ...modules.options, ...options },
      ...others,
    }),
  );
}

describe.each(EVERY_SETUP)('the recipes, in %s', (_name, showPost) => {
  const transforms = ['format', 'js-tab'].map((name) =>
    path.resolve('example-site/transforms', name),
  );

  test('format a fence, make a JavaScript tab, and leave a fence that Prettier refuses', async () => {
    const typed = 'import type { B } from "b"\nconst a=(b:B)=><i>{b?.c}</i> // highlight-line';
    const source = [
      fence('css format', 'a{top:0}'),
      fence('css', 'b{top:0}'),
      fence(`tsx format withJs title='my "a".tsx'`, typed),
      fence('js format', 'let = = 1'),
    ].join('\n');
    const post = await showPost(source, { transforms });
    expect(post.texts('token-line')).toEqual([
      ...['a {', '  top: 0;', '}', 'b{top:0}'],
      ...["import type { B } from 'b';", 'const a = (b: B) => <i>{b?.c}</i>;'],
      ...['const a = (b) => <i>{b?.c}</i>;', 'let = = 1'],
    ]);
    expect(post.withRole('tab')).toEqual(['TypeScript', 'JavaScript']);
    expect(post.texts('gatsby-code-title')).toEqual(['my "a".tsx', 'my "a".jsx']);
    expect(post.texts('highlight-line')).toHaveLength(2);
    expect(post.texts('keyword')).toContain('const');
    expect(post.messages).toEqual([
      expect.stringMatching(
        /post\.mdx?:14: The transform `.*` failed, .*: SyntaxError: Unexpected token \(1:7\)\. Correct/,
      ),
    ]);
  });
});

test.each(['format', 'js-tab'])('the docs show the recipe %s as it is tested', (name) => {
  const recipe = readFileSync(`example-site/transforms/${name}.ts`, 'utf8');
  expect(readFileSync('docs/transforms.md', 'utf8')).toContain(recipe);
});

test('a transform gets the info string as written, the defaults, the included code and the post', async () => {
  const post = await transform(
    fence('Diff-JS  Title="a \\"b\\"" file=./a.js#L2'),
    `(fence) => ({ info: 'json', code: JSON.stringify({ ...fence, title: fence.meta.title }) })`,
    { files: { 'posts/a.js': 'one\r\n{{two}}\r\n' }, options: { defaults: { js: 'wrap' } } },
  );
  expect(JSON.parse(post.lines[0])).toEqual({
    info: 'Diff-JS  Title="a \\"b\\"" file=./a.js#L2',
    language: 'js',
    meta: { wrap: true, Title: 'a "b"', file: './a.js#L2' },
    title: 'a "b"',
    code: '{{two}}',
    file: path.join(post.site, 'posts/post.md'),
  });
});

test('each transform sees what those before it made, and the result is read as any fence is', async () => {
  const post = await transform(
    `- ${fence('old', 'a').replaceAll('\n', '\n  ')}`,
    [
      `async () => [{ info: 'js n=1' }, { info: 'py n=2 {1}', code: '{{v}}\\r\\n' }]`,
      `({ language, meta, code }) => ({ code: [code, language, meta.n].join(' ') })`,
    ],
    { options: { variables: { v: 'b' } } },
  );
  expect([post.lines, post.texts('highlight-line'), post.codes]).toEqual([
    ['a js 1', 'b py 2'],
    ['b py 2'],
    [],
  ]);
});

test.each(['() => {}', '() => null', '() => ({})', '(fence) => fence', '() => [{}]'])(
  '%s changes nothing',
  async (text) => {
    const source = fence('js title=a', '\na // highlight-end\n');
    const [post, plain] = [await transform(source, text), await renderMarkdown(source)];
    expect([post.html, post.messages]).toEqual([plain.html, plain.messages]);
  },
);

describe('with file=', () => {
  const files = { 'posts/a.js': 'a()', 'posts/b.js': 'b()' };

  test.each([
    ['js include=./b.js', `({ info }) => ({ info: info.replace('include', 'file') })`, 'b()'],
    ['js file=@/b.js', `({ info }) => ({ info: info.replace('@', '.') })`, 'b()'],
    ['js file=a.js', `({ info }) => ({ info: info.replace('a.js', 'b.js') })`, 'b()'],
    ['js file=./a.js', `() => ({ info: 'js' })`, 'a()'],
    ['js file=./a.js', `({ code }) => ({ code: code + ';' })`, 'a();'],
    ['js file=./gone.js', `() => ({ info: 'js', code: 'fetched()' })`, 'fetched()'],
  ])('%s through %s', async (info, text, code) => {
    const post = await transform(fence(info), text, { files });
    expect([post.lines, post.codes, post.inputs.onlyRun]).toEqual([[code], [], undefined]);
  });

  test('the file stays an input when the transform takes file= away', async () => {
    const post = await transform(fence('js file=./a.js'), `() => ({ info: 'js' })`, { files });
    expect(Object.keys(post.inputs.files)).toContain(path.join(post.site, 'posts/a.js'));
  });

  test('new code does not hide that the file is missing', async () => {
    const post = await transform(
      fence('js file=./gone.js'),
      `({ code }) => ({ code: code + ';' })`,
    );
    expect(post.codes).toEqual(['include-failed']);
  });
});

test.each([
  [`() => { throw new Error('No\\x1b[2J.\\nexcerpt') }`, /: Error: No \[2J\. Correct the fence/],
  [`() => Promise.reject('no')`, /: no\. Correct/],
  [`() => process.exit(1)`, /it ended its process/],
  [`({ code }) => code`, /It returned a string for a fence\. It may return/],
  [`() => []`, /an empty list/],
  [`() => [undefined]`, /It returned undefined for a fence/],
  [`() => ({ code: Promise.resolve('') })`, /a promise as `code`/],
  [`() => ({ info: null })`, /null as `info`/],
  [`() => ({ language: 'py' })`, /`language`, which it cannot change/],
])('after %s the fence shows as written, with a warning', async (text, message) => {
  const post = await transform(`Text\n\n${fence('js {1}', 'a')}`, [`() => ({ code: 'b' })`, text]);
  expect(post.texts('highlight-line')).toEqual(['a']);
  expect(post.diagnostics).toMatchObject([
    { code: 'transform-failed', severity: 'warning', line: 3 },
  ]);
  expect(post.messages[0]).toMatch(message);
  expect(post.inputs.onlyRun).toEqual(expect.any(String));
});

test.each([
  ['1', /default export must be a function/],
  ['(', /ParseError/],
])(
  'the module `export default %s` gives the same warning for every fence',
  async (text, message) => {
    const post = await transform(fence('js', 'a') + fence('js', 'b'), text);
    expect(post.lines).toEqual(['a', 'b']);
    expect([...new Set(post.messages)]).toEqual([expect.stringMatching(message)]);
  },
);

test("a message counts the lines of a transform's code, and says so", async () => {
  const post = await transform(`Text\n\n${fence('jsx live', 'a')}`, `() => ({ code: 'a\\nb c' })`);
  expect(post.messages).toEqual([expect.stringMatching(/:3: .* line 2 of the transformed code/)]);
});

test('a wrong path is a fault of the option', async () => {
  const host = { siteDirectory: temporaryFolder() };
  await expect(createCompiler({ transforms: ['./gone'] }, host)).rejects.toThrow(
    'The option transforms[0] names "./gone"',
  );
});

test('a result and its notices are cached until an import of the transform changes', async () => {
  const modules = modulesOf(`(_, { warn }) => (warn('Hm'), { code: word + Math.random() });
    import word from './word';`);
  const site = temporaryFolder({ ...modules.files, 'word.ts': 'export default "one"' });
  const compile = async () =>
    show(await renderMarkdown(fence('text', 'a'), { site, options: modules.options }));
  const [first, second] = [await compile(), await compile()];
  expect([second.lines, second.messages]).toEqual([first.lines, ['posts/post.md:1: ./t0: Hm']]);
  writeFiles(site, { 'word.ts': 'export default "two"' });
  expect([first.lines[0], (await compile()).lines[0]]).toEqual([
    expect.stringMatching(/^one/),
    expect.stringMatching(/^two/),
  ]);
});

test("a fault in rewritten code is reported at the fence, as its lines are not the post's", async () => {
  const post = await transform(fence('js', 'a'), `() => ({ code: 'a\\nb\\n// highlight-end' })`);
  expect(post.diagnostics).toMatchObject([{ code: 'unpaired-directive', line: 1 }]);
});

const SPLIT = `({ code }) => [{}, { info: 'py tab=A', code: code + 1 }, { info: 'sh tab=B' }]`;

test('a deferred page gets all the fences that were made of one', async () => {
  const source = fence('js', 'a') + fence('js', 'b');
  const post = await transform(source, SPLIT);
  const tree = parseMarkdown(source);
  applyStoredBlocks(tree, source, JSON.parse(JSON.stringify(post.made)));
  expect(post.lines).toEqual(['a', 'a1', 'a', 'b', 'b1', 'b']);
  expect(htmlOf(tree)).toBe(post.html);
});

test("a site's own pre gets the new language with the new code", async () => {
  const seen = [];
  const components = {
    pre: ({ children: code }) =>
      void (code && seen.push([code.props.className, code.props.children])),
  };
  await transform(fence('js', 'a'), SPLIT, { compilePost: renderPost, components });
  expect(seen).toEqual([
    ['language-js', 'a\n'],
    ['language-py', 'a1\n'],
    ['language-sh', 'a\n'],
  ]);
});
