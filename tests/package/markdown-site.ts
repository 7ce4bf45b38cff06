import { existsSync, rmSync } from 'node:fs';
import path from 'node:path';
import { blockTitled, colourCount, copied, styleOf, useBrowser } from '../support/browser.js';
import { editorTitled } from '../support/editor.js';
import { build, markdownSite, writeFiles } from '../support/gatsby.js';
import { withGatsbyServer } from '../support/gatsby-server.js';
import { LARGER_YOUNG_HEAP, NO_SHARP, packagesAdded, runIn } from '../support/install.js';
import { useSiteFolder } from './site-folder.js';

const POST = `
\`\`\`diff-js title="static"
-let a
+const a = 1
\`\`\`

\`\`\`js title="included" file=../snippet.js
\`\`\`

\`\`\`jsx live title="live"
<b>{useState('It runs')[0]}</b>
\`\`\`
`;

/** Gatsby complains of this file if it searches the plugin for queries, which takes seconds. */
const UNPARSABLE = 'node_modules/gatsby-plugin-code-fences/dist/unparsable.js';

/** Tests a blog with gatsby-remark-prismjs and no MDX, outside the checkout. One post is deferred. */
export function describeMarkdownSite(name, { react, install, emptyFolder }) {
  describe(name, () => {
    emptyFolder ??= useSiteFolder();
    const visit = useBrowser();
    let directory, output;
    beforeAll(async () => {
      directory = emptyFolder();
      const dependencies = {
        gatsby: '5',
        'gatsby-remark-prismjs': '7',
        'gatsby-source-filesystem': '5',
        'gatsby-transformer-remark': '6',
        prismjs: '1',
        react,
        'react-dom': react,
      };
      const plugins = `{ resolve: 'gatsby-transformer-remark', options: { plugins: ['gatsby-remark-prismjs'] } },
        { resolve: 'gatsby-plugin-code-fences', options: { takeOver: true } }`;
      const overrides = { sharp: `file:${directory}/no-sharp` };
      const files = {
        'package.json': JSON.stringify({ name: 'site', private: true, dependencies, overrides }),
        'posts/built.md': POST,
        'posts/deferred.md': POST,
        'snippet.js': 'fromFile();',
        ...NO_SHARP,
      };
      writeFiles(directory, markdownSite(plugins, files, { deferred: 'deferred' }));
      install(directory);
      writeFiles(directory, { [UNPARSABLE]: 'graphql`' });
      output = await build(directory, { env: LARGER_YOUNG_HEAP });
    }, 1_200_000);

    test('builds without a warning, and without the optional peers', () => {
      expect(output.match(/^(?:warn|error|<w>).*code-fences.*/gm)).toBeNull();
      const peers = ['@mdx-js/react', 'gatsby-plugin-mdx', 'shiki', 'twoslash', 'mermaid'];
      expect(
        peers.filter((peer) => existsSync(path.join(directory, 'node_modules', peer))),
      ).toEqual([]);
    });

    test("Gatsby does not search the plugin's files for queries", () => {
      expect(output).toContain('success extract queries from components');
      expect(output).not.toContain(path.basename(UNPARSABLE));
    });

    test('npx runs `check`', () => {
      expect(runIn(directory, 'npx', '--no-install', 'gatsby-plugin-code-fences', 'check')).toBe(
        'Checked 2 posts and 6 fences: no faults.\n',
      );
    });

    test('gains at most 50 packages', () => {
      expect(packagesAdded(directory)).toContain('node_modules/react-live');
      expect(packagesAdded(directory).slice(50)).toEqual([]);
    });

    test('serves the same blocks on a deferred page, with no source file left to read', async () => {
      expect(existsSync(path.join(directory, 'public/deferred/index.html'))).toBe(false);
      rmSync(path.join(directory, 'snippet.js'));
      await withGatsbyServer(directory, 'serve', async (origin) => {
        for (const post of ['built', 'deferred']) {
          const page = await visit(`${origin}/${post}/`);
          expect(await colourCount(blockTitled(page, 'static'))).toBeGreaterThan(1);
          expect(await styleOf(page.locator('.diff-line-add'), 'background-color')).toMatch(
            /^rgba\(46, /,
          );
          expect(await copied(blockTitled(page, 'included'))).toBe('fromFile();');
          await (await editorTitled(page, 'live')).shows('.gatsby-code-preview', 'It runs');
        }
      });
    });
  });
}
