import { launchChromium } from '../support/chromium.js';
import { postOf, typicalFences } from '../support/corpus.js';
import { build, minimalSite } from '../support/gatsby.js';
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

const pages = {
  // Enough pages with code that the block gets a chunk of its own, which is the heavier case.
  ...Object.fromEntries(
    fences.slice(0, 10).map((fence, index) => [`src/pages/short-${index}.mdx`, postOf([fence])]),
  ),
  // What other pages of the site use must not weigh on these.
  'src/pages/everything.mdx': ['jsx live widgets', 'md live', 'bundlephobia', 'sh npm2yarn']
    .map((info) => `\`\`\`${info}\nreact\n\`\`\`\n`)
    .join(''),
  'src/pages/dressed.mdx': postOf(dressed),
  'src/pages/prose.mdx': postOf([]),
  'src/pages/typical.mdx': postOf(fences),
};

async function weigh(name, plugins, files) {
  const directory = newSite(name, minimalSite(plugins, files));
  await build(directory);
  const [browser, server] = await Promise.all([launchChromium(), serveSite(directory)]);
  try {
    const weightOf = async (page) => (await pageWeight(browser, `${server.origin}/${page}/`)).total;
    return {
      directory,
      prose: await weightOf('prose'),
      typical: await weightOf('typical'),
      dressed: await weightOf('dressed'),
    };
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}

let without, withPlugin;
beforeAll(async () => {
  without = await weigh('budget-without', `'gatsby-plugin-mdx'`, pages);
  withPlugin = await weigh(
    'budget-with',
    `'gatsby-plugin-code-fences', 'gatsby-plugin-mdx'`,
    pages,
  );
});

test('a page with no code grows by at most 4 kB', () => {
  expect(withPlugin.prose - without.prose).toBeLessThanOrEqual(4000);
});

test.each(['typical', 'dressed'])('a %s page of 20 blocks grows by at most 7.5 kB', (page) => {
  expect(readPage(withPlugin.directory, page).match(/class="gatsby-highlight/g)).toHaveLength(20);
  expect(withPlugin[page] - without[page]).toBeLessThanOrEqual(7500);
});
