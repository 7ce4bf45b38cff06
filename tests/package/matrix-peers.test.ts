/* The optional peers as they are published, under the package managers that treat them differently. */
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { blockTitled, colourCount, styleOf, useBrowser } from '../support/browser.js';
import { editorTitled } from '../support/editor.js';
import { markdownSite, writeFiles } from '../support/gatsby.js';
import { npmInstall, pack, runIn, SHARP_OVERRIDE } from '../support/install.js';
import { serveSite } from '../support/serve.js';
import { useSiteFolder } from './site-folder.js';

const PLUGIN = 'gatsby-plugin-code-fences';
const BASE = { gatsby: '5', react: '18', 'react-dom': '18' };
const program =
  (spec, name) =>
  (directory, ...args) =>
    runIn(directory, 'npx', '--yes', '--package', spec, name, ...args);
const [yarn1, yarn4] = [program('yarn@1', 'yarn'), program('@yarnpkg/cli-dist@4', 'yarn')];
const pnpm = program('pnpm@10', 'pnpm');

let tarball, registry;
beforeAll(() => {
  tarball = pack(path.resolve('.scratch/package'));
  registry = runIn('.', 'npm', 'config', 'get', 'registry').trim();
});

const POST = `
\`\`\`ts twoslash title="types"
import { clsx } from 'clsx';
import { useState } from 'react';
const [name] = useState(clsx('a'));
//     ^?
\`\`\`

\`\`\`ts twoslash title="hidden"
import secret from './.secret.json';
const copy = secret;
\`\`\`

\`\`\`bundlephobia
clsx
\`\`\`

\`\`\`md live title="playground"
~~gone~~
\`\`\`

\`\`\`mermaid title="Flow"
flowchart LR
  Post --> Page
\`\`\`

\`\`\`mermaid title="Markup"
%%{init: { "securityLevel": "loose" }}%%
flowchart LR
  A["<img src='data:,' onerror='window.hasRun = true'>Label"]
  click A "javascript:window.hasRun = true"
\`\`\`

\`\`\`mermaid title="Broken"
flowchart LR
  Post -->
\`\`\`
`;

describe.each([
  ["Yarn Plug'n'Play", '13', yarn4, ['install']],
  ['pnpm', '12', pnpm, ['install', '--ignore-scripts']],
])('%s, with Shiki, Twoslash and mermaid %s', (_, mermaid, manager, install) => {
  const visit = useBrowser();
  const emptyFolder = useSiteFolder();
  let directory, output, server;
  beforeAll(async () => {
    directory = emptyFolder();
    const dependencies = {
      ...BASE,
      '@mdx-js/react': '2',
      '@types/react': '18',
      clsx: '2',
      [PLUGIN]: `file:${tarball}`,
      'gatsby-plugin-mdx': '5',
      'gatsby-source-filesystem': '5',
      'gatsby-transformer-remark': '6',
      mermaid,
      shiki: '4',
      twoslash: '0.3',
      typescript: '6',
    };
    const plugins = `'gatsby-plugin-mdx', 'gatsby-transformer-remark',
      { resolve: 'gatsby-source-filesystem', options: { name: 'pages', path: __dirname + '/src/pages' } },
      { resolve: '${PLUGIN}', options: { highlighter: 'shiki', fences: { mermaid: true } } }`;
    const files = {
      'package.json': JSON.stringify({
        name: 'site',
        dependencies,
        // The transformer's later sanitize-html requires an ES module, which Plug'n'Play cannot serve.
        resolutions: { ...SHARP_OVERRIDE, 'sanitize-html': '2.13.0' },
        // Gatsby writes into its own folder, which Yarn unpacks by itself only when scripts are on.
        dependenciesMeta: { gatsby: { unplugged: true } },
      }),
      '.yarnrc.yml': `npmRegistryServer: ${registry}\nenableScripts: false\nenableImmutableInstalls: false\nenableTelemetry: false`,
      'yarn.lock': '',
      '.secret.json': '{ "keyInDotFile": 1 }',
      'posts/markdown.md': POST,
      'src/pages/mdx.mdx': POST,
    };
    writeFiles(directory, markdownSite(plugins, files));
    manager(directory, ...install);
    output = manager(directory, 'exec', 'gatsby', 'build');
    server = await serveSite(directory);
  }, 1_200_000);
  afterAll(() => server?.close());

  test('builds as that manager lays packages out', () => {
    expect(output).toContain('Done building');
    const layout = manager === pnpm ? 'node_modules/.pnpm' : '.pnp.cjs';
    expect(existsSync(path.join(directory, layout))).toBe(true);
  });

  test("`check` finds the site's parsers", () => {
    writeFiles(directory, { 'drafts/a.md': '```js\na\n```', 'drafts/b.mdx': '```js\nb\n```' });
    expect(manager(directory, 'exec', PLUGIN, 'check', 'drafts')).toContain(
      'Checked 2 posts and 2 fences: no faults.',
    );
  });

  describe.each(['markdown', 'mdx'])('in %s', (post) => {
    const open = (options?) =>
      visit(`${server.origin}/${post}/`, { viewport: { width: 900, height: 3000 }, ...options });

    test("Twoslash knows the site's packages, keeps its limits, and shows no path", async () => {
      const block = blockTitled(await open(), 'types');
      expect(await block.textContent()).toContain('const name: string');
      expect(await colourCount(block)).toBeGreaterThan(2);
      const html = readFileSync(path.join(directory, 'public', post, 'index.html'), 'utf8');
      expect(html).not.toMatch(/\.zip|__virtual__/);
      // MDX is code, and may read any file.
      expect(html.includes('keyInDotFile')).toBe(post === 'mdx');
    });

    test('a package is measured locally, and the playground runs', async () => {
      const page = await open();
      expect(await page.locator('.gatsby-code-packages li').textContent()).toMatch(
        /^clsx2\.[\d.]+Measured locally/,
      );
      await (await editorTitled(page, 'playground')).shows('del', 'gone');
    });

    test('diagrams are drawn in both modes, run no script, and report a fault', async () => {
      const fills = [];
      for (const colorScheme of ['light', 'dark']) {
        const page = await open({ colorScheme });
        const drawing = (name) => page.getByRole('group', { name, exact: true }).locator('svg');
        expect(await drawing('Flow').textContent()).toMatch(/Post[^]*Page/);
        fills.push(await styleOf(drawing('Flow').locator('.node rect').first(), 'fill'));
        // mermaid 13 shows the tag as text.
        expect(await drawing('Markup').innerHTML()).not.toMatch(/<[^>]*(?:onerror|javascript:)/);
        expect(await page.locator('.gatsby-code-diagram-error').textContent()).toMatch(
          /not be drawn/,
        );
      }
      expect(fills[0]).not.toBe(fills[1]);
    });
  });
});

describe.each([
  ['4', /needs Gatsby 5\.3 or later, but this site has 4\./],
  ['5', /needs gatsby-plugin-mdx .*: run "yarn add gatsby-plugin-mdx@5 @mdx-js\/react@2"/],
])('Yarn 1, MDX 1 and Gatsby %s', (gatsby, sentence) => {
  const emptyFolder = useSiteFolder();
  test('the build says what it needs', () => {
    const directory = emptyFolder();
    const dependencies = {
      ...BASE,
      gatsby,
      '@mdx-js/mdx': '1',
      '@mdx-js/react': '1',
      'gatsby-plugin-mdx': '3',
      [PLUGIN]: `file:${tarball}`,
    };
    // Gatsby 4 no longer starts with the webpack that it would get.
    const resolutions = gatsby === '4' ? { webpack: '5.75.0' } : {};
    writeFiles(directory, {
      'package.json': JSON.stringify({ name: 'site', dependencies, resolutions }),
      'gatsby-config.js': `module.exports = { plugins: ['${PLUGIN}', 'gatsby-plugin-mdx'] };`,
    });
    yarn1(directory, '--registry', registry, '--ignore-scripts', '--ignore-engines');
    expect(() => yarn1(directory, 'gatsby', 'build')).toThrow(sentence);
  });
});

describe.each([
  [['rehype-pretty-code@0.13', 'shiki@1', 'mermaid@10']],
  // Its gatsby-plugin-mdx wants @mdx-js/react 2, and it brings 3.
  [['gatsby-theme-carbon@4.3.56']],
])('npm, in a site to which %j was added', (specs) => {
  const emptyFolder = useSiteFolder();
  test('adds the plugin', () => {
    const directory = emptyFolder();
    writeFiles(directory, { 'package.json': JSON.stringify({ name: 'site', dependencies: BASE }) });
    for (const added of [specs, [tarball]]) npmInstall(directory, '--package-lock-only', ...added);
    const { packages } = JSON.parse(
      readFileSync(path.join(directory, 'package-lock.json'), 'utf8'),
    );
    expect(Object.keys(packages)).toContain(`node_modules/${PLUGIN}`);
  });
});
