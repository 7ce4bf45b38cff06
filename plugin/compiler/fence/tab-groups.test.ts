import { elementsOf, textsOf } from '../../../tests/support/html.js';
import { fence, renderPost } from '../../../tests/support/render-post.js';

async function groupsOf(...parts) {
  const html = (await renderPost(parts.join('\n'))).render();
  const groups = [];
  for (const { attributes, text } of elementsOf(html)) {
    if (attributes.role === 'tablist') groups.push([]);
    if (attributes.role === 'tab') groups.at(-1).push(text);
  }
  return { groups, html };
}

test('adjacent tabs group, until prose or a repeated name', async () => {
  const tab = (name) => fence(`sh tab="${name}"`, name);
  const { groups } = await groupsOf(
    tab('a'),
    tab('b'),
    tab('a'),
    'Prose\n',
    tab('c'),
    fence('sh'),
    tab('d'),
  );
  expect(groups).toEqual([['a', 'b'], ['a'], ['c'], ['d']]);
});

test.each([
  ['<CodeGroup>\n', '</CodeGroup>\n'],
  ['::: code-group\n', ':::\n'],
])('%j names tabs by label, title or language, and keeps other content', async (open, close) => {
  const { groups, html } = await groupsOf(
    open,
    fence('js [A] title=a.js'),
    fence('js title=b.js'),
    fence('py'),
    'A remark\n',
    close,
  );
  expect(groups).toEqual([['A', 'b.js', 'py']]);
  expect(textsOf(html, 'gatsby-code-title')).toEqual(['a.js']);
  expect(html).toContain('A remark');
  expect(html).not.toContain(':::');
});

test("a post's own CodeGroup is left alone", async () => {
  const { groups, html } = await groupsOf(
    'export const CodeGroup = (props) => <aside {...props} />\n',
    '<CodeGroup>\n',
    fence('js [A]'),
    '</CodeGroup>',
  );
  expect([groups, html.slice(0, 7)]).toEqual([[], '<aside>']);
});

test('npm2yarn converts each command, and nothing else', async () => {
  const { groups, html } = await groupsOf(
    fence('sh npm2yarn', '# needs npm 9\nnpm install -D a && npm run b\nnpx c # once'),
  );
  expect(groups).toEqual([['npm', 'yarn', 'pnpm', 'bun']]);
  expect(textsOf(html, 'token-line').slice(3)).toEqual([
    ...['# needs npm 9', 'yarn add --dev a && yarn run b', 'npx c # once'],
    ...['# needs npm 9', 'pnpm add -D a && pnpm run b', 'npx c # once'],
    ...['# needs npm 9', 'bun add --dev a && bun run b', 'bun x c # once'],
  ]);
});

test('each tab of npm2yarn has an id of its own', async () => {
  const { html } = await groupsOf(fence('sh npm2yarn ID=setup', 'npm ci'));
  const ids = elementsOf(html).map(({ attributes }) => attributes.id);
  expect(ids.filter((id) => id?.startsWith('setup'))).toEqual(
    ['setup', 'setup-yarn', 'setup-pnpm', 'setup-bun'].flatMap((id) => [id, `${id}-L1`]),
  );
});

const pair = fence('js [A]', 'a') + fence('js [B]', 'b');
const group = `::: code-group\n${pair}:::\n`;

test.each([
  ['in a tight list', `- Before\n${group.replace(/^(?=.)/gm, '  ')}- After\n`, 1],
  ['between lines of text', `*Before* it\n${group}After\n`, 1],
  ['in a quote', `Before\n${group}After\n`.replace(/^(?=.)/gm, '> '), 1],
  ['straight after another', `Before\n${group}${group}After\n`, 2],
  ['with CRLF', `Before\n${group}After\n`.replace(/\n/g, '\r\n'), 1],
])('a code-group works %s', async (_name, source, count) => {
  const { groups, html } = await groupsOf(source);
  expect(groups).toEqual(Array(count).fill(['A', 'B']));
  expect(html).toMatch(/Before.*tablist.*After/s);
  expect(html).not.toContain(':::');
});

test('colons that are no code-group stay as written', async () => {
  const { html } = await groupsOf(`::: tip\nA\n:::\n\nB\n::: code-group\n${pair}`);
  expect(html).toContain('<p>::: tip\nA\n:::</p>\n<p>B\n::: code-group</p>');
});
