import { readdirSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { checkAsJson, runCommand } from '../../tests/support/check.js';
import { fence, temporaryFolder } from '../../tests/support/render-post.js';

const SOURCE = `{ resolve: 'gatsby-source-filesystem', options: { path: './posts' } }`;
const PARSERS = `'gatsby-plugin-mdx', 'gatsby-transformer-remark'`;
const ours = (options = '') => `{ resolve: 'gatsby-plugin-code-fences', options: { ${options} } }`;
const config = (...plugins) => ({
  'gatsby-config.js': `module.exports = { plugins: [${plugins}] };`,
});
const USUAL = config(SOURCE, PARSERS, ours());
const GOOD = fence('js', 'a');
const BAD = fence('js {9}', 'a');

function siteOf(files) {
  const folder = temporaryFolder(files);
  symlinkSync(path.resolve('node_modules'), path.join(folder, 'node_modules'), 'junction');
  return folder;
}

describe('faults', () => {
  test('each post is reported at its own lines, whatever is wrong with the others', () => {
    const withMatter = `\uFEFF---\ntitle: A\n---\n\n${BAD}`.replaceAll('\n', '\r\n');
    const site = siteOf({
      ...USUAL,
      'posts/a.mdx': `---\na: b\n---\n\n${GOOD}\n<a b=>`,
      'posts/b.md': `---\ntitle: A\na: b: c\n---\n`,
      'posts/c.md': withMatter,
      'posts/d.mdx': withMatter,
      'posts/e.markdown': `${fence('js file=./gone.js')}\n${fence('js titel="a"', 'a(')}`,
      'posts/f.mdx': `${fence('jsx live', "import a from './gone';\n<b />")}\n<div>\n`,
      'posts/g.mdx': fence('jsx live', "import a from './gone';\n<b />"),
      'posts/node_modules/a/README.md': BAD,
      'README.md': BAD,
    });
    const before = readdirSync(site);
    const report = checkAsJson(site);
    expect(report.places).toEqual([
      'posts/a.mdx:9 unreadable-post',
      'posts/b.md:3 unreadable-post',
      'posts/c.md:5 range-past-end',
      'posts/d.mdx:5 range-past-end',
      'posts/e.markdown:1 include-failed',
      'posts/e.markdown:4 misspelt-attribute',
      'posts/f.mdx:6 unreadable-post',
      'posts/g.mdx:2 live-import',
    ]);
    expect(report.faults[2]).toEqual({
      file: 'posts/c.md',
      line: 5,
      code: 'range-past-end',
      severity: 'warning',
      message: expect.stringMatching(/^The range \{9\}/),
      source: '```js {9}',
    });
    expect(report).toMatchObject({ version: 1, status: 1, posts: 7, fences: 5 });
    expect(readdirSync(site)).toEqual(['.cache', ...before]);
    expect(readdirSync(path.join(site, '.cache'))).toEqual(['code-fences']);
  });

  test('transforms run, and since looks for its block', () => {
    const post = [fence('old', 'a'), fence('js broken', 'a'), fence('js since=gone', 'a')].join('');
    const site = siteOf({
      ...config(SOURCE, PARSERS, ours(`transforms: ['./rename']`)),
      'rename.js': `export default ({ language, meta }) =>
        meta.broken ? meta.a.b : language === 'old' ? { info: 'js' } : undefined;`,
      'posts/a.mdx': post,
      'posts/b.md': post,
    });
    expect(checkAsJson(site).places).toEqual(
      ['a.mdx', 'b.md'].flatMap((name) => [
        `posts/${name}:4 transform-failed`,
        `posts/${name}:7 nothing-to-compare`,
      ]),
    );
  });

  test('type errors count, and no load or example is run', () => {
    const site = siteOf({
      ...config(
        SOURCE,
        PARSERS,
        ours(`cacheDirectory: 'cache', live: { prerender: true },
          fences: { own: { component: './own.js', load: './own.js' } }`),
      ),
      'own.js': 'throw new Error("It ran");',
      'posts/a.mdx': [
        fence('ts twoslash', 'const a = 1;\nconst b: string = a;'),
        fence('own titel=a', 'a'),
        fence('js live', 'process.exit(3)'),
      ].join('\n'),
    });
    expect(checkAsJson(site)).toMatchObject({ places: ['posts/a.mdx:3 twoslash'], status: 1 });
  });
});

describe('formats', () => {
  const files = { ...USUAL, 'posts/a,b.md': fence('js {9} title="\x1b[2J"', 'a') };

  test('text has the place, the fix, the code and the line, with no control codes', () => {
    expect(runCommand(siteOf(files), ['check'])).toEqual({
      status: 1,
      stderr: '',
      stdout: expect.stringMatching(
        /^posts\/a,b\.md:1: warning: The range .* Use lines 1 to 1\. \[range-past-end\]\n {2}1 \| ```js \{9\} title=" \[2J"\n\nChecked 1 post and 1 fence: 1 fault\.\n$/,
      ),
    });
  });

  test("annotations have paths from the repository's root", () => {
    const site = siteOf(files);
    const { stdout } = runCommand(site, ['check', '--format=github'], {
      GITHUB_WORKSPACE: path.dirname(site),
    });
    expect(stdout).toContain(
      `::warning file=${path.basename(site)}/posts/a%2Cb.md,line=1,title=range-past-end::The range`,
    );
  });

  test('help needs no site', () => {
    const { status, stdout } = runCommand(temporaryFolder(), ['check', '--help']);
    expect([status, stdout]).toEqual([0, expect.stringContaining('--format text|github|json')]);
  });
});

describe('paths', () => {
  let site;
  beforeAll(() => {
    site = siteOf({
      ...config(SOURCE.replace(' }', `, ignore: ['**/drafts', /old/] }`), PARSERS, ours()),
      'posts/[slug].md': GOOD,
      'posts/deep/bad.md': BAD,
      'posts/drafts/a.md': BAD,
      'posts/old.md': BAD,
      'notes/.outside.md': `---\na: b\n---\n${BAD}`,
      'src/a.js': '',
    });
  });

  test.each([
    ['posts/deep', [], ['bad.md:1 range-past-end'], 2],
    ['.', ['posts', 'posts/deep/bad.md'], ['posts/deep/bad.md:1 range-past-end'], 2],
    ['posts', ['../notes/*.md'], ['../notes/.outside.md:4 range-past-end'], 1],
    ['.', ['posts/[slug].md', 'src/a.js', 'posts/deleted.md', 'deleted.js'], [], 1],
    ['.', ['--allow-empty', 'src/a.js', 'Deletedfile'], [], 0],
  ])('in %s, with %j', (folder, paths, places, posts) => {
    const report = checkAsJson(path.join(site, folder), ...paths);
    expect(report).toMatchObject({ places, posts, status: places.length ? 1 : 0 });
  });

  test('above the site, its config is found by the posts', () => {
    const name = `${path.basename(site)}/posts/deep/bad.md`;
    expect(checkAsJson(path.dirname(site), name).places).toEqual([`${name}:1 range-past-end`]);
  });

  test('a post that is named through links may still include files', () => {
    const content = temporaryFolder({ 'a.md': fence('js file=<rootDir>/gatsby-config.js') });
    const linked = siteOf({ ...USUAL, 'b.md': fence('js file=./gatsby-config.js') });
    symlinkSync(content, path.join(linked, 'posts'), 'junction');
    symlinkSync(linked, path.join(content, '.site'), 'junction');
    const report = checkAsJson(linked, 'posts/a.md', path.join(content, '.site/b.md'));
    expect(report).toMatchObject({ posts: 2, places: [] });
  });

  test.each([[['src/a.js']], [['posts/deleted.md']], [['posts', 'psots']], [['*.mdx']]])(
    '%j is no pass',
    (paths) => {
      expect(runCommand(site, ['check', ...paths])).toEqual({
        status: 2,
        stdout: '',
        stderr: expect.stringContaining('--allow-empty'),
      });
    },
  );
});

describe('configs', () => {
  const posts = { 'posts/a.md': `${fence('sol', 'a')}\n${fence('nonesuch', 'a')}` };
  const plugins = `[${SOURCE}, ${PARSERS}, ${ours('aliases')}]`;

  test.each(
    Object.entries({
      'an ES module that waits': {
        'gatsby-config.mjs': `const aliases = await Promise.resolve({ sol: 'solidity' });
          export default { plugins: ${plugins} };`,
      },
      'TypeScript with an import': {
        'gatsby-config.ts': `import { aliases } from './aliases';
          export default { plugins: ${plugins} } as object;`,
        'aliases.ts': `export const aliases: object = { sol: 'solidity' };`,
      },
      'one that reads .env, prints and leaves a timer': {
        '.env.production': 'SOL=solidity',
        'gatsby-config.js': `require('dotenv').config({ path: '.env.' + process.env.NODE_ENV });
          console.log('Hello');
          setInterval(() => {}, 1000);
          const aliases = { sol: process.env.SOL };
          module.exports = { plugins: ${plugins} };`,
      },
      'a theme that is a function of its options': {
        ...config(`{ resolve: 'theme', options: { aliases: { sol: 'solidity' } } }`, ours()),
        'plugins/theme/package.json': '{}',
        'plugins/theme/gatsby-config.js': `module.exports = ({ aliases }) => ({ plugins: ${plugins} });`,
      },
    }),
  )('%s', (_name, files) => {
    const site = siteOf({ ...files, ...posts });
    expect(checkAsJson(path.join(site, 'posts')).places).toEqual(['a.md:5 unknown-language']);
  });

  test.each([
    [{}, ['check'], /no gatsby-config/],
    [USUAL, ['chekc'], /no command "chekc"/],
    [USUAL, ['check', '--fix'], /--fix/],
    [USUAL, ['check', '--format', 'xml'], /no format "xml"/],
    [USUAL, ['check'], /Found no post/],
    [
      { 'gatsby-config.js': 'throw new Error("No token")' },
      ['check'],
      /failed to load[^]*No token/,
    ],
    [{ 'gatsby-config.js': 'process.exit(0)' }, ['check'], /ended the check early/],
    [config(PARSERS), ['check'], /Add it to `plugins`/],
    [config(ours()), ['check'], /neither gatsby-plugin-mdx/],
    [config(`'gatsby-theme-gone'`), ['check'], /"gatsby-theme-gone", which was not found/],
    [config(ours('lineNumbers: 3')), ['check'], /"lineNumbers" must be a boolean/],
    [config(ours(`fileRoot: 'gone'`)), ['check'], /fileRoot names "gone"/],
  ])('%# says why it cannot run', (files, args, reason) => {
    expect(runCommand(siteOf(files), args)).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(reason),
    });
  });
});

describe("the site's plugins", () => {
  test('unified plugins run, and sub-plugins give their syntax and keep their languages', () => {
    const subPlugins = `['gatsby-remark-katex', 'draw', 'gatsby-remark-prismjs']`;
    const post = `$$\n\\frac{a}{<}\n${BAD}$$\n\n${fence('boxes', 'a')}\n${fence('old', 'a')}`;
    const site = siteOf({
      ...config(
        SOURCE,
        `{ resolve: 'gatsby-transformer-remark', options: { plugins: ${subPlugins} } }`,
        `{ resolve: 'gatsby-plugin-mdx', options: { gatsbyRemarkPlugins: ['draw'], mdxOptions: {
          remarkPlugins: [() => (tree) => { tree.children.at(-1).lang = 'js{5}'; }] } } }`,
        ours('takeOver: true'),
      ),
      'plugins/draw/package.json': '{}',
      'plugins/draw/index.js': `throw new Error('It ran'); const language = 'boxes';`,
      'posts/a.md': post,
      'posts/b.mdx': `${fence('boxes', 'a')}\n${fence('old', 'a')}`,
    });
    expect(checkAsJson(site).places).toEqual([
      'posts/a.md:12 unknown-language',
      'posts/b.mdx:5 range-past-end',
    ]);
  });

  test('posts that are left to another highlighter are skipped, with a note', () => {
    const site = siteOf({
      ...config(
        SOURCE,
        `'gatsby-plugin-mdx'`,
        `{ resolve: 'gatsby-transformer-remark', options: { plugins: ['gatsby-remark-prismjs'] } }`,
        ours('takeOver: false, stirct: true'),
      ),
      'posts/a.md': BAD,
      'posts/b.mdx': GOOD,
    });
    expect(checkAsJson(site)).toMatchObject({
      status: 0,
      posts: 1,
      notes: [expect.stringContaining('"stirct"'), expect.stringContaining('prismjs renders')],
    });
  });

  test('an import that may be a webpack alias is left to the build', () => {
    const site = siteOf({
      ...USUAL,
      'gatsby-node.js': `exports.onCreateWebpackConfig = ({ actions }) =>
        actions.setWebpackConfig({ resolve: { alias: { '@ui': __dirname } } });`,
      'posts/a.mdx': fence('jsx live', "import a from '@ui/a';\nimport b from './gone';\n<b />"),
    });
    expect(checkAsJson(site)).toMatchObject({
      places: ['posts/a.mdx:3 live-import'],
      notes: [expect.stringContaining('"@ui/a"')],
    });
  });
});
