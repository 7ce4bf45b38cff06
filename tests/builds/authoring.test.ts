import {
  accessibilityViolations,
  blockTitled,
  copied,
  eventually,
  selectedText,
  styleOf,
  useBrowser,
} from '../support/browser.js';
import { build } from '../support/gatsby.js';
import { serveSite } from '../support/serve.js';
import { newSite } from '../support/sites.js';

const options = {
  strict: true,
  defaults: { sh: 'noLineNumbers' },
  variables: { version: '4.2.0' },
  magicComments: [{ className: 'bad-line', line: 'oops' }],
};
const LONG = `wide(${'argument, '.repeat(20)}last);`;
const POST = `
~~~js title="notes"
start(); // (1)!
// oops
${LONG} // (2)!
~~~

1. Starts it. See [the guide](#guide), and \`start\`.
2. ${'A long remark. '.repeat(12)}

~~~bash title="install"
npm install thing@{{version}}
~~~

~~~js tab=JS
a(); // (3)!
~~~

~~~py tab=Python
a() # (4)!
~~~

3. For scripts.
4. For Python.
`;

const ROOT_WRAPPER = `import React from 'react';
  import { FenceProvider } from 'gatsby-plugin-code-fences';
  const fences = { yaml: ({ code }) => <output>{code}</output> };
  const tokenRules = [{ pattern: /ticket/, component: ({ children }) => <u>{children}</u> }];
  export const wrapRootElement = ({ element }) => (
    <FenceProvider fences={fences} tokenRules={tokenRules} labels={{ codeArea: 'Quelltext' }}>
      {element}
    </FenceProvider>
  );`;

// A site of its own, since these options change every page, with the same post both ways.
const FILES = {
  'package.json': '{ "name": "authoring", "private": true, "dependencies": { "gatsby": "*" } }',
  'gatsby-config.js': `module.exports = { plugins: [
    { resolve: 'gatsby-plugin-code-fences', options: ${JSON.stringify(options)} },
    'gatsby-plugin-mdx',
    'gatsby-transformer-remark',
    { resolve: 'gatsby-source-filesystem', options: { path: __dirname + '/src' } },
  ] };`,
  'gatsby-browser.js': ROOT_WRAPPER,
  'gatsby-ssr.js': ROOT_WRAPPER,
  'src/pages/provided.mdx': '~~~yaml\na: 1\n~~~\n\n~~~js {1}\nticket();\n~~~\n',
  'src/post.md': POST,
  'src/pages/mdx.mdx': POST,
  'src/pages/plain.mdx': '~~~js\na(); // (1)!\n~~~\n',
  'src/pages/markdown.js': `import React from 'react';
    import { graphql } from 'gatsby';
    export default function Post({ data }) {
      return <div dangerouslySetInnerHTML={{ __html: data.markdownRemark.html }} />;
    }
    export const query = graphql\`{ markdownRemark { html } }\`;`,
};

const visit = useBrowser();
let server;
beforeAll(async () => {
  const directory = newSite('authoring', FILES);
  await build(directory, { cache: false });
  server = await serveSite(directory, '');
});
afterAll(() => server?.close());

describe.each(['mdx', 'markdown'])('in %s', (name) => {
  async function open(contextOptions?) {
    const page = await visit(`${server.origin}/${name}/`, contextOptions);
    await page.waitForLoadState('networkidle');
    const marker = (number) => page.getByRole('button', { name: `Note ${number}` });
    return { page, marker, note: page.getByRole('dialog') };
  }
  const focused = (page) =>
    page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent);

  test('the options reach the page, and Copy has only the code', async () => {
    const { page } = await open();
    const [notes, install] = [blockTitled(page, 'notes'), blockTitled(page, 'install')];
    expect(await page.locator('.bad-line').allTextContents()).toEqual([LONG]);
    expect(await install.getAttribute('data-first-line')).toBeNull();
    expect(await copied(install)).toBe('npm install thing@4.2.0');
    expect(await copied(notes)).toBe(`start();\n${LONG}`);
    expect(await selectedText(notes)).toBe(`start();\n${LONG}`);
  });

  test('a click opens and closes a note, and moves nothing', async () => {
    const { page, marker, note } = await open();
    const list = page.locator('ol').first();
    const before = await list.boundingBox();
    await marker(1).click();
    expect(await note.innerText()).toBe('Starts it. See the guide, and start.');
    expect(await marker(1).getAttribute('aria-expanded')).toBe('true');
    expect(await list.boundingBox()).toEqual(before);
    const [at, box] = [await marker(1).boundingBox(), await note.boundingBox()];
    const gaps = [at.y - box.y - box.height, box.y - at.y - at.height];
    expect([box.x - at.x, Math.max(...gaps)].map((gap) => Math.abs(gap) < 2)).toEqual([true, true]);
    expect(await accessibilityViolations(page, '.gatsby-code-callout,[role=dialog]')).toEqual([]);
    await marker(1).click();
    expect(await note.count()).toBe(0);
    await marker(1).click();
    await page.mouse.click(900, 650);
    expect(await note.count()).toBe(0);
  });

  test('the keyboard goes from a marker through its note to the next marker', async () => {
    const { page, marker, note } = await open();
    await marker(1).press('Enter');
    await page.keyboard.press('Tab');
    expect(await focused(page)).toBe('the guide');
    await page.keyboard.press('Tab');
    expect([await focused(page), await note.count()]).toEqual(['Note 2', 0]);
    await page.keyboard.press('Space');
    expect(await note.innerText()).toMatch(/^A long remark/);
    await page.keyboard.press('Escape');
    expect([await focused(page), await note.count()]).toEqual(['Note 2', 0]);
  });

  test('on a phone, a tap shows all of a note at the end of a long line', async () => {
    const { marker, note } = await open({ viewport: { width: 360, height: 640 }, hasTouch: true });
    await marker(2).tap();
    const cornersShow = (node) => {
      const { left, right, top, bottom } = node.getBoundingClientRect();
      return [left + 6, right - 6].every((x) =>
        [top + 6, bottom - 6].every((y) => node.contains(document.elementFromPoint(x, y))),
      );
    };
    await eventually(async () => expect(await note.evaluate(cornersShow)).toBe(true));
  });

  test('a tab finds its item in the list after the group', async () => {
    const { page, marker, note } = await open();
    await page.getByRole('tab', { name: 'Python' }).click();
    await marker(4).click();
    expect(await note.innerText()).toBe('For Python.');
  });

  test('print has the numbers in ink, and the list once', async () => {
    const { page, marker } = await open();
    await marker(1).click();
    await page.emulateMedia({ media: 'print' });
    expect(await styleOf(marker(1), 'content', '::before')).toBe('"1"');
    expect(await styleOf(marker(1), 'color')).not.toBe('rgb(255, 255, 255)');
    expect(await page.locator('li').first().innerText()).toBe(
      'Starts it. See the guide, and start.',
    );
  });
});

test.each([false, true])(
  "a provider in the site's wrapRootElement reaches its blocks, with JavaScript %s",
  async (javaScriptEnabled) => {
    const page = await visit(`${server.origin}/provided/`, { javaScriptEnabled });
    await page.waitForLoadState('networkidle');
    expect(await page.locator('output').allTextContents()).toEqual(['a: 1']);
    const listing = page.getByRole('group', { name: 'Quelltext' });
    expect(await listing.locator('u').allTextContents()).toEqual(['ticket']);
    expect(await styleOf(listing.locator('.highlight-line'), 'background-color')).not.toBe(
      'rgba(0, 0, 0, 0)',
    );
  },
);

test('a page without callouts fetches nothing of them', async () => {
  const carries = async (path) => {
    const page = await visit(server.origin + path);
    const urls = page.requested.filter((url) => /(?:\/|\.js)$/.test(url));
    const bodies = await Promise.all(urls.map(async (url) => (await fetch(url)).text()));
    return bodies.join().includes('gatsby-code-callout');
  };
  expect([await carries('/mdx/'), await carries('/plain/')]).toEqual([true, false]);
});
