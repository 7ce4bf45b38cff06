import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { blockTitled, colourCount, copied, eventually, useBrowser } from '../support/browser.js';
import { editorTitled } from '../support/editor.js';
import { build, writeFiles } from '../support/gatsby.js';
import { LARGER_YOUNG_HEAP, NO_SHARP, packagesAdded } from '../support/install.js';
import { withGatsbyServer } from '../support/gatsby-server.js';
import { useSiteFolder } from './site-folder.js';

const POST = `---
title: A post
---

## Heading

| A table |
| ------- |

\`\`\`bash title="static" {1}
echo "first"
\`\`\`

\`\`\`jsx live title="live"
<b>{useState('It runs')[0]}</b>
\`\`\`

\`\`\`md live title="playground"
| ~~gone~~ &copy; |
| - |
\`\`\`

\`\`\`shout
hello
\`\`\`

\`\`\`bundlephobia
react
\`\`\`
`;

function filesOf({ configFile, jsxRuntime, deferred = false }) {
  const react = jsxRuntime === 'classic' ? `import * as React from 'react';\n` : '';
  const config = `{
    jsxRuntime: '${jsxRuntime}',
    plugins: [
      { resolve: 'gatsby-source-filesystem', options: { name: 'posts', path: './posts' } },
      { resolve: 'gatsby-plugin-mdx', options: {
        gatsbyRemarkPlugins: ['gatsby-remark-autolink-headers'],
        mdxOptions: { remarkPlugins: [remarkGfm] },
      } },
      { resolve: 'gatsby-plugin-code-fences', options },
    ],
  }`;
  const options = `{ fences: { shout: { component: './src/shout', load: './src/shout-load.ts' } } }`;
  const configs = {
    'gatsby-config.js': `const remarkGfm = require('remark-gfm');\nconst options = ${options};\nmodule.exports = ${config};`,
    'gatsby-config.mjs': `import remarkGfm from 'remark-gfm';\nconst options = ${options};\nexport default ${config};`,
    'gatsby-config.ts': `import type { CodeFencesOptions } from 'gatsby-plugin-code-fences';
      import remarkGfm from 'remark-gfm';\nconst options: CodeFencesOptions = ${options};\nexport default ${config};`,
  };
  return {
    [configFile]: configs[configFile],
    'gatsby-node.js': `const path = require('path');
      exports.createPages = ({ actions }) => {
        actions.createSlice({ id: 'footer', component: path.resolve('src/footer.js') });
        const component = path.resolve('src/post.js') + '?__contentFilePath=' + path.resolve('posts/post.mdx');
        actions.createPage({ path: '/post/', component });
        actions.createPage({ path: '/second/', component, defer: ${deferred} });
      };`,
    'posts/post.mdx': POST,
    'src/post.js': `${react}import { Slice } from 'gatsby';
      export default function Post({ children }) { return <main>{children}<Slice alias="footer" /></main>; }
      export const Head = ({ pageContext }) => <title>{pageContext.frontmatter.title}</title>;`,
    'src/footer.js': `${react}import { Code } from 'gatsby-plugin-code-fences';
      export default function Footer() { return <Code title="slice" language="js" code="let a = 1" />; }`,
    'src/pages/404.js': `${react}import { Editor } from 'gatsby-plugin-code-fences/editor';
      export default function Page() { return <Editor aria-label="Editor" language="js" value="let a" />; }`,
    'src/shout.js': `${react}export default function Shout({ data }) { return <output>{data}</output>; }`,
    'src/shout-load.ts': 'export default ({ code }: { code: string }) => code.toUpperCase();',
    'static/favicon.ico': '',
    ...NO_SHARP,
  };
}

/**
 * Tests a templated blog outside the checkout. `install` gets its folder, which has a package.json
 * with everything but the plugin.
 */
export function describeCleanSite(
  name,
  { react, mdxReact, install, emptyFolder, develop = false, ...shape },
) {
  describe(name, () => {
    emptyFolder ??= useSiteFolder();
    const visit = useBrowser();
    let directory, output;
    beforeAll(async () => {
      directory = emptyFolder();
      const dependencies = {
        '@mdx-js/react': mdxReact,
        gatsby: '5',
        'gatsby-plugin-mdx': '5',
        'gatsby-remark-autolink-headers': '6',
        'gatsby-source-filesystem': '5',
        react,
        'react-dom': react,
        // The last version that CommonJS can load, and the last for MDX 2.
        'remark-gfm': shape.configFile.endsWith('.mjs') ? '3' : '1',
      };
      const overrides = {
        sharp: `file:${directory}/no-sharp`,
        // With later versions, Gatsby cannot compile any gatsby-config.ts.
        '@lezer/lr': '1.4.13',
      };
      const manifest = {
        name: 'site',
        private: true,
        dependencies,
        overrides,
        pnpm: { overrides },
      };
      writeFiles(directory, { 'package.json': JSON.stringify(manifest), ...filesOf(shape) });
      install(directory);
      output = await build(directory, { env: LARGER_YOUNG_HEAP });
    }, 1_200_000);

    async function expectPost(page) {
      expect(await colourCount(blockTitled(page, 'static'))).toBeGreaterThan(1);
      expect(await colourCount(blockTitled(page, 'slice'))).toBeGreaterThan(1);
      expect(await copied(blockTitled(page, 'static'))).toBe('echo "first"');
      await (await editorTitled(page, 'live')).shows('.gatsby-code-preview', 'It runs');
      await (await editorTitled(page, 'playground')).shows('th:has(del)', 'gone ©');
      expect(await page.locator('output').textContent()).toBe('HELLO');
      expect(await page.locator('.gatsby-code-packages a').textContent()).toBe('react');
      expect(await page.locator('h2#heading a').count()).toBe(1);
      expect(await page.title()).toBe('A post');
    }

    test('builds without a warning, and serves its posts and the editor', async () => {
      expect(output.match(/^(?:warn|error|<w>).*code-fences.*/gm)).toBeNull();
      expect(existsSync(path.join(directory, 'public/second/index.html'))).toBe(!shape.deferred);
      await withGatsbyServer(directory, 'serve', async (origin) => {
        for (const address of ['post', 'second'])
          await expectPost(await visit(`${origin}/${address}/`));
        expect(
          await (await visit(`${origin}/404/`)).locator('.pce-wrapper .keyword').textContent(),
        ).toBe('let');
      });
    });

    test('leaves no path of the build machine in the HTML or the scripts', () => {
      const files = readdirSync(path.join(directory, 'public'), {
        recursive: true,
        withFileTypes: true,
      })
        .filter((entry) => entry.isFile() && /\.(html|js)$/.test(entry.name))
        .map((entry) => path.join(entry.parentPath, entry.name));
      expect(files.length).toBeGreaterThan(5);
      const leaks = files.filter((file) => {
        const text = readFileSync(file, 'utf8');
        return [directory, process.cwd()].some((place) => text.includes(place));
      });
      expect(leaks).toEqual([]);
    });

    if (shape.countsPackages) {
      test('gains at most 50 packages', () => {
        expect(packagesAdded(directory)).toContain('node_modules/react-live');
        expect(packagesAdded(directory).slice(50)).toEqual([]);
      });
    }

    if (develop) {
      test('develop picks up an edit', () =>
        withGatsbyServer(directory, 'develop', async (origin) => {
          const page = await visit(`${origin}/post/`);
          await expectPost(page);
          writeFiles(directory, { 'posts/post.mdx': POST.replace('first', 'second') });
          await eventually(
            async () =>
              expect(await blockTitled(page, 'static').locator('.string').textContent()).toBe(
                '"second"',
              ),
            60_000,
          );
          await page.close();
          // Under pnpm, Gatsby asks for this chunk although its pattern for React's path finds nothing.
          page.problems = page.problems.filter((problem) => !/404.*\/framework\.js/.test(problem));
        }));
    }
  });
}
