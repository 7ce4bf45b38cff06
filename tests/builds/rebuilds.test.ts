import { existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { styleOf, useBrowser } from '../support/browser.js';
import { markdownSite, minimalSite, tryBuild, writeFiles } from '../support/gatsby.js';
import { textsOf } from '../support/html.js';
import { serveSite } from '../support/serve.js';
import { newSite, readPage } from '../support/sites.js';
import { editedSite, fence, signature, withOptions } from './edited-site.js';

const visit = useBrowser();

// The tests share one site and its cache, in this order.
describe('a site that is built again and again', () => {
  const FLAWED = `---\ntitle: Flawed\n---\n${fence('js {9}', 'a')}`;
  const WARNINGS = [
    'posts/flawed.md:4: The range',
    'src/pages/mdx-flawed.mdx:4: The range',
    'src/pages/live.mdx:2: The live block cannot import',
  ];
  let site;
  let builds = 0;
  const inSite = (name) => path.join(site, name);
  const linesOf = (page) => textsOf(readPage(site, page), 'token-line').join('\n');
  const entriesOf = (cache) =>
    readdirSync(inSite(`.cache/code-fences/${cache}`)).map((name) =>
      inSite(`.cache/code-fences/${cache}/${name}`),
    );

  async function buildAfter(files, expectedCode) {
    writeFiles(site, files);
    const { code, output } = await tryBuild(site, { env: { BUILD_NUMBER: String(++builds) } });
    if (code !== expectedCode) throw new Error(`The build ended with ${code}:\n${output}`);
    return output;
  }

  function expectPages(included, output, warnings = WARNINGS) {
    expect(['included', 'mdx-included', 'alone'].map(linesOf)).toEqual([
      included,
      included,
      'only();',
    ]);
    const printed = output.match(/(?<=gatsby-plugin-code-fences: ).*/g).sort();
    expect(printed).toEqual(warnings.toSorted().map((start) => expect.stringContaining(start)));
    expect(textsOf(readPage(site, 'mdx-notes'), 'note')).toEqual(['kept', `build ${builds}`]);
    expect(readPage(site, 'notes')).toContain(`build ${builds}`);
  }

  test('the first build shows included files, and warns', async () => {
    site = newSite('rebuilds');
    const notes = fence('note', 'kept') + fence('note', 'fresh');
    const files = {
      'posts/flawed.md': FLAWED,
      'posts/mended.md': FLAWED,
      'posts/notes.md': notes,
      'src/pages/mdx-flawed.mdx': FLAWED,
      'src/pages/mdx-notes.mdx': notes,
      'src/pages/plain.mdx': fence('js', 'const a = 1;'),
      'src/pages/live.mdx': fence('jsx live', 'import "../node-only"'),
      'src/node-only.js': 'require("fs");',
    };
    const output = await buildAfter(editedSite({}, files), 0);
    expectPages('first();', output, [...WARNINGS, 'posts/mended.md:4: The range']);
  });

  test('a cached build follows an included file and a transform, says the same, and prunes its caches', async () => {
    const counts = () => ['loads', 'posts'].map((cache) => entriesOf(cache).length);
    const before = counts();
    const unused = `.cache/code-fences/loads/${'0'.repeat(32)}.json`;
    const edits = {
      'code/both.js': 'second();',
      'posts/mended.md': fence('js', 'a'),
      ...signature('two'),
      [unused]: '',
    };
    expectPages('second();', await buildAfter(edits, 0));
    expect(['signed', 'mdx-signed'].map(linesOf)).toEqual(['by two', 'by two']);
    expect([existsSync(inSite(unused)), counts()]).toEqual([false, before]);
  });

  test('it fails while an included file is away', async () => {
    renameSync(inSite('code/markdown.js'), inSite('away.js'));
    expect(await buildAfter({}, 1)).toMatch(
      /found 1 problem:\s+posts\/alone\.md:1: Cannot include/,
    );
  });

  test('it passes when the file is back, and a damaged record brings back no old text', async () => {
    renameSync(inSite('away.js'), inSite('code/markdown.js'));
    const records = entriesOf('posts').filter((file) =>
      /both\.js|flawed\.md/.test(readFileSync(file, 'utf8')),
    );
    expect(records).toHaveLength(2);
    for (const file of records) writeFileSync(file, '{"vers');
    expectPages('third();', await buildAfter({ 'code/both.js': 'third();' }, 0));
  });

  test('strict lists every problem, and a module that a page needs is no fault of a live block', async () => {
    const output = await buildAfter(
      {
        ...withOptions({ strict: true }),
        'src/pages/broken.mdx': fence('js file=./gone.js') + fence('pyhton', 'a'),
        'src/pages/needs.mdx': `import "../needed"\n\n${fence('jsx live', 'import "../needed"')}`,
        'src/needed.js': 'require("child_process");',
      },
      1,
    );
    expect(output).toMatch(
      /found 4 problems:\s+src\/pages\/broken\.mdx:1: Cannot include `\.\/gone\.js`.*\s+src\/pages\/broken\.mdx:4: .*`python`.*\s+src\/pages\/live\.mdx:2: .*\s+src\/pages\/mdx-flawed\.mdx:4: /,
    );
    expect(output).toMatch(/Can't resolve 'child_process'/);
    expect(output).not.toContain('cannot import `../needed`');
  });

  test('changed options show, strict holds for Markdown, and a Prism stylesheet can be the theme', async () => {
    const areNumbered = () =>
      ['plain', 'included'].map((page) => readPage(site, page).includes('data-first-line="1"'));
    expect(areNumbered()).toEqual([true, true]);
    const mended = ['broken', 'needs', 'live', 'mdx-flawed'].map((name) => [
      `src/pages/${name}.mdx`,
      'Mended',
    ]);
    const options = withOptions({ strict: true, lineNumbers: false, theme: false });
    // Markdown is reported last, when the pages have been written.
    const output = await buildAfter({ ...options, ...Object.fromEntries(mended) }, 1);
    expect(output).toMatch(/found 1 problem:\s+posts\/flawed\.md:4: /);
    expect(areNumbered()).toEqual([false, false]);

    const server = await serveSite(site);
    const page = await visit(`${server.origin}/plain/`).finally(server.close);
    expect(await styleOf(page.locator('.keyword'), 'color')).toBe('rgb(0, 0, 0)');
    await page.addStyleTag({
      content: readFileSync('node_modules/prismjs/themes/prism-okaidia.css', 'utf8'),
    });
    expect(await styleOf(page.locator('.keyword'), 'color')).toBe('rgb(102, 217, 239)');
    expect(await styleOf(page.locator('pre'), 'background-color')).toBe('rgb(39, 40, 34)');
  });
});

test('without MDX, gatsby-remark-prismjs keeps its blocks, and a fault in ours fails the build', async () => {
  const plugins = `['gatsby-plugin-code-fences', 'gatsby-remark-prismjs']`;
  const site = newSite(
    'rebuilds-prismjs',
    markdownSite(`{ resolve: 'gatsby-transformer-remark', options: { plugins: ${plugins} } }`, {
      'posts/post.md': `${fence('js', 'a')}\n<<< @/gone.js\n`,
    }),
  );
  const { code, output } = await tryBuild(site, { cache: false });
  expect(output.match(/(?<=gatsby-plugin-code-fences: ).*/g)).toEqual([
    expect.stringMatching(
      /gatsby-remark-prismjs, in the options of gatsby-transformer-remark.*takeOver: true/,
    ),
  ]);
  expect(readPage(site, 'post')).toContain('<div class="gatsby-highlight" data-language="js">');
  expect([code, output]).toEqual([1, expect.stringMatching(/post\.md:5: Cannot include/)]);
});

const mdxSite = (options) =>
  minimalSite(
    `'gatsby-plugin-mdx', { resolve: 'gatsby-plugin-code-fences', options: ${JSON.stringify(options)} }`,
  );

test.each([
  [
    'neither MDX nor Markdown',
    minimalSite(`'gatsby-plugin-code-fences'`),
    /needs gatsby-plugin-mdx or gatsby-transformer-remark/,
  ],
  ['a wrong theme name', mdxSite({ theme: 'draccula' }), /must name a theme: .*dracula/s],
  ['a wrong path', mdxSite({ grammars: { a: './gone' } }), /grammars\.a names "\.\/gone"/],
])('%s stops the build before it starts', async (_name, files, message) => {
  const { code, output } = await tryBuild(newSite('misconfigured', files));
  expect(code).toBe(1);
  expect(output).toMatch(message);
  expect(output).not.toContain('source and transform nodes');
});
