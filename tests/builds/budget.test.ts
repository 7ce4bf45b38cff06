import { launchChromium } from '../support/chromium.js';
import { postOf, typicalFences } from '../support/corpus.js';
import { build, markdownSite, minimalSite } from '../support/gatsby.js';
import { pageWeight } from '../support/page-weight.js';
import { serveSite } from '../support/serve.js';
import { newSite, readPage } from '../support/sites.js';

const fences = typicalFences();
/** The same page as an author would dress it: with titles, ranges and a diff. */
const dressed = fences.map(({ language, code }, index) =>
  index === 10
    ? { language: 'diff-js', code: code.replace(/^/gm, ' ').replace(' ', '+') }
    : {
        language: `${language} ${['', `title="src/step-${index}.js"`, '', '{1}'][index % 4]}`,
        code,
      },
);

const fencesOf = (...infos) => infos.map((info) => `\`\`\`${info}\nreact\n\`\`\`\n`).join('');

const pages = {
  // Enough pages with code that the block gets a chunk of its own, which is the heavier case.
  ...Object.fromEntries(
    fences.slice(0, 10).map((fence, index) => [`src/pages/short-${index}.mdx`, postOf([fence])]),
  ),
  // What other pages of the site use must not weigh on these.
  'src/pages/everything.mdx': fencesOf(
    'jsx live widgets',
    'md live',
    'bundlephobia',
    'sh npm2yarn',
  ),
  'src/pages/dressed.mdx': postOf(dressed),
  'src/pages/live.mdx': fencesOf('jsx live'),
  'src/pages/prose.mdx': postOf([]),
  'src/pages/typical.mdx': postOf(fences),
};

const posts = {
  // With `md live` in any post, webpack's ids grow a digit, which costs each page 0.3 kB more.
  'posts/everything.md': fencesOf('jsx live', 'bundlephobia', 'sh npm2yarn'),
  'posts/dressed.md': postOf(dressed),
  'posts/prose.md': postOf([]),
  'posts/short.md': postOf(dressed.slice(8, 12)),
};

async function weigh(name, files, addresses) {
  const directory = newSite(name, files);
  await build(directory, { cache: false });
  const [browser, server] = await Promise.all([launchChromium(), serveSite(directory)]);
  try {
    const weights = {};
    for (const page of addresses)
      weights[page] = (await pageWeight(browser, `${server.origin}/${page}/`)).total;
    return { directory, weights };
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}

const blocksIn = (directory, page) =>
  readPage(directory, page).match(/class="gatsby-highlight/g)?.length ?? 0;

describe.each([
  [
    'MDX',
    (ours) => minimalSite(`${ours} 'gatsby-plugin-mdx'`, pages),
    [
      ['prose', 0, 3000],
      ['typical', 20, 9500],
      ['dressed', 20, 9500],
      // The editor, and neither the compilers nor what `md live` loads on another page.
      ['live', 1, 9500 + 45_000],
    ],
  ],
  [
    'Markdown',
    (ours) => markdownSite(`${ours} 'gatsby-transformer-remark'`, posts),
    [
      ['prose', 0, 3000],
      ['short', 4, 7000],
      ['dressed', 20, 9500],
    ],
  ],
])('in %s', (name, siteWith, budgets) => {
  let without, withPlugin;
  beforeAll(async () => {
    const addresses = budgets.map(([page]) => page);
    without = await weigh(`budget-${name}-without`, siteWith(''), addresses);
    withPlugin = await weigh(
      `budget-${name}-with`,
      siteWith(`'gatsby-plugin-code-fences',`),
      addresses,
    );
  });

  test.each(budgets)(
    'the %s page, with %d blocks, grows by at most %d bytes',
    (page, blocks, bytes) => {
      expect(blocksIn(withPlugin.directory, page)).toBe(blocks);
      expect(withPlugin.weights[page] - without.weights[page]).toBeLessThanOrEqual(bytes);
    },
  );
});
