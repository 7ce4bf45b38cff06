import { rmSync } from 'node:fs';
import path from 'node:path';
import { blockTitled, copied, eventually, styleOf, useBrowser } from '../support/browser.js';
import { writeFiles } from '../support/gatsby.js';
import { withGatsbyServer } from '../support/gatsby-server.js';
import { newSite } from '../support/sites.js';
import { editedSite, fence, noteComponent, signature } from './edited-site.js';

const visit = useBrowser();
const PATIENCE = 45_000;
const MISSING = /^Cannot include .*there is no such file/;

const scope = (word) => ({ 'src/scope.js': `export default { word: '${word}' };` });
const INTERACTIVE = fence('note', 'A note') + fence('jsx live', '<b>{word}</b>');
// Fast Refresh updates a page only while it exports the same components, and nothing else.
const exporting = (value) => ({
  'src/pages/exporting.mdx': `export const Value = () => '${value}';\n\n# ${value}\n\n<div style={{ height: 5000 }} />\n\n${fence('jsx live', '<Value />')}`,
});
const KINDS = [
  { post: 'src/pages/mdx-included.mdx', url: 'mdx-included', live: 'mdx-live', code: '../../code' },
  { post: 'posts/included.md', url: 'included', live: 'live', code: '../code' },
];

// The tests share one server, started cold, in this order.
let site, origin, output, stop, stopped;
beforeAll(async () => {
  const files = {
    ...scope('one'),
    ...exporting('first'),
    'src/pages/mdx-live.mdx': INTERACTIVE,
    'posts/live.md': INTERACTIVE,
    'grammar.js': 'export default { keyword: /a/ };',
    'src/extensions.js': `export default { commands: { shout: { label: 'Shout', run() {} } } };`,
  };
  for (let n = 0; n < 20; n++) files[`src/pages/post-${n}.mdx`] = fence('js', `post(${n});`);
  const options = {
    theme: 'dracula',
    strict: true,
    live: { scope: './src/scope.js', extensions: './src/extensions.js' },
    labels: { shout: 'Schreien' },
    grammars: { own: './grammar.js' },
  };
  site = newSite('develop', editedSite(options, files));
  await new Promise((started, failed) => {
    stopped = withGatsbyServer(site, 'develop', (...server) => {
      [origin, output] = server;
      started();
      return new Promise((resolve) => (stop = resolve));
    }).catch(failed);
  });
}, 600_000);
afterAll(() => (stop?.(), stopped));

async function open(url) {
  const page = await visit(`${origin}/${url}/`);
  const shows = (selector, text) =>
    eventually(
      async () => expect((await page.locator(selector).allTextContents()).join('\n')).toMatch(text),
      PATIENCE,
    );
  return { page, shows, showsCode: (text) => shows('.token-line', text) };
}

describe.each(KINDS)('$post', ({ post, url, live, code }) => {
  test('follows an included file as it is edited, deleted and restored', async () => {
    // The page first: Gatsby does not tell a page that is still loading of new data.
    const { page, showsCode } = await open(url);
    writeFiles(site, { 'code/both.js': 'first();' });
    await showsCode('first();');
    expect(await copied(blockTitled(page, 'included'))).toBe('first();');
    expect(await styleOf(page.locator('.function'), 'color')).toBe('rgb(80, 250, 123)');

    writeFiles(site, { 'code/both.js': 'second();' });
    await showsCode('second();');
    rmSync(path.join(site, 'code/both.js'));
    await showsCode(MISSING);
    writeFiles(site, { 'code/both.js': 'second();' });
    await showsCode('second();');
  });

  test('shows a typo in file= in its block, until the file is made or the typo mended', async () => {
    const { page, showsCode } = await open(url);
    const including = (name) => ({ [post]: fence(`js title=edited file=${code}/${name}`) });
    writeFiles(site, including(`${url}/new.js`));
    await showsCode(MISSING);
    await page.screenshot({ path: path.join(site, `${url}.png`) });
    expect(output()).toContain(`${post}:1: Cannot include \`${code}/${url}/new.js\``);
    writeFiles(site, { [`code/${url}/new.js`]: 'created();' });
    await showsCode('created();');

    writeFiles(site, including('bolt.js'));
    await showsCode(MISSING);
    writeFiles(site, including('both.js'));
    await showsCode('second();');
    expect(await copied(blockTitled(page, 'edited'))).toBe('second();');
  });

  test('warns again when a mistake comes back', async () => {
    const { showsCode } = await open(url);
    const count = () => output().split(`${post}:1: The range`).length - 1;
    for (const [info, body, warnings] of [
      ['js {7}', 'wrong();', 1],
      ['js', 'right();', 1],
      ['js {7}', 'wrong();', 2],
    ]) {
      writeFiles(site, { [post]: fence(info, body) });
      await showsCode(body);
      await eventually(() => expect(count()).toBe(warnings));
    }
  });

  test('follows live.scope and a useStyles string', async () => {
    const { page, shows } = await open(live);
    const noteHas = (style, weight) =>
      eventually(async () => {
        const properties = ['font-style', 'font-weight'];
        const values = properties.map((name) => styleOf(page.locator('.note'), name));
        expect(await Promise.all(values)).toEqual([style, weight]);
      }, PATIENCE);
    await noteHas('italic', '400');
    writeFiles(site, noteComponent('font-weight: 700'));
    await noteHas('normal', '700');
    writeFiles(site, noteComponent('font-style: italic'));
    await noteHas('italic', '400');

    await shows('.gatsby-code-preview', /\w/);
    await shows('.gatsby-code-action', 'Schreien');
    writeFiles(site, scope(`scope of ${url}`));
    await shows('.gatsby-code-preview', `scope of ${url}`);
  });
});

test.each(['signed', 'mdx-signed'])(
  '/%s/ follows a transform as it breaks and is mended',
  async (url) => {
    const { showsCode } = await open(url);
    await showsCode(/^by \w/);
    writeFiles(site, signature("'"));
    await showsCode(/^by $/);
    writeFiles(site, signature(url));
    await showsCode(`by ${url}`);
  },
);

test('a file that only a Markdown post includes is followed', async () => {
  const { showsCode } = await open('alone');
  await showsCode('only();');
  writeFiles(site, { 'code/markdown.js': 'edited();' });
  await showsCode('edited();');
});

test("a live block that loads after its post was edited has the post's new exports", async () => {
  const { page, shows } = await open('exporting');
  for (const value of ['old', 'new']) {
    writeFiles(site, exporting(value));
    await shows('h1', value);
  }
  await page.locator('.gatsby-code-block').scrollIntoViewIfNeeded();
  await shows('.gatsby-code-preview', 'new');
  writeFiles(site, exporting('newer'));
  await shows('.gatsby-code-preview', 'newer');
});

test('an edit to a grammar asks for a restart, and webpack has never failed', async () => {
  writeFiles(site, { 'grammar.js': 'export default { keyword: /b/ };' });
  await eventually(() => expect(output()).toContain('[restart-needed]'), PATIENCE);
  expect(output()).not.toMatch(/failed (Re-)?building development bundle/i);
});

test("the site's schema has no query for the plugin's nodes", async () => {
  const response = await fetch(`${origin}/___graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ query: '{ __schema { queryType { fields { name } } } }' }),
  });
  const names = (await response.json()).data.__schema.queryType.fields.map(({ name }) => name);
  expect(names).toContain('allMarkdownRemark');
  expect(names.filter((name) => /fences/i.test(name))).toEqual([]);
});
