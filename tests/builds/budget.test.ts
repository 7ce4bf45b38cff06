import { launchChromium } from '../support/chromium.js';
import { postOf, typicalFences } from '../support/corpus.js';
import { build, minimalSite } from '../support/gatsby.js';
import { pageWeight } from '../support/page-weight.js';
import { serveSite } from '../support/serve.js';
import { newSite, readPage } from '../support/sites.js';

const pages = {
  'src/pages/prose.mdx': postOf([]),
  'src/pages/typical.mdx': postOf(typicalFences()),
};

async function weigh(name, plugins, files) {
  const directory = newSite(name, minimalSite(plugins, files));
  await build(directory);
  const [browser, server] = await Promise.all([launchChromium(), serveSite(directory)]);
  try {
    const weightOf = async (page) => (await pageWeight(browser, `${server.origin}/${page}/`)).total;
    return { directory, prose: await weightOf('prose'), typical: await weightOf('typical') };
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}

let without, withPlugin;
beforeAll(async () => {
  without = await weigh('budget-without', `'gatsby-plugin-mdx'`, pages);
  withPlugin = await weigh(
    'budget-with',
    `'gatsby-plugin-mdx', 'gatsby-plugin-code-fences'`,
    pages,
  );
});

test('a page with no code grows by at most 4 kB', () => {
  expect(withPlugin.prose - without.prose).toBeLessThanOrEqual(4000);
});

test('a page of 20 typical blocks grows by at most 7.5 kB', () => {
  expect(readPage(withPlugin.directory, 'typical').match(/class="gatsby-highlight/g)).toHaveLength(
    20,
  );
  expect(withPlugin.typical - without.typical).toBeLessThanOrEqual(7500);
});
