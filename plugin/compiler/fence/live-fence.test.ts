import { elementsOf } from '../../../tests/support/html.js';
import { renderMarkdown } from '../../../tests/support/render-markdown.js';
import { fence, renderPost, temporaryFolder } from '../../../tests/support/render-post.js';
import { parseInfo } from '../../core/info/parse-info.js';
import { compileEdit } from '../../live/script/editing.js';
import { decodeData } from '../../render/markdown/html-attributes.js';
import { createCompiler } from '../compiler.js';
import { liveFence } from './live-fence.js';
import { Post } from './post.js';

const asJson = (value) => JSON.parse(JSON.stringify(value));

describe.each([
  ['MDX', renderPost],
  ['Markdown', renderMarkdown],
])('in %s', (_name, render) => {
  test('the build compiles what the browser would, and runs none of it', async () => {
    const { blocks, messages } = await render(
      fence('jsx live', 'for (;;) process.exit(1)\n<b />') +
        fence('tsx live', 'const [n] = useState<number>(1)\n<b>{n}</b>') +
        fence('js live runHidden', 'const a = 1 // hide-line\n<b>{a}</b>'),
    );
    expect([blocks.length, messages]).toEqual([3, []]);
    for (const { live, view, fence: written } of blocks) {
      const text = view.text ?? written.code;
      expect(live.compiled.code).toContain('createElement');
      expect(asJson(live.compiled)).toEqual(asJson(compileEdit(text, text, live).compiled));
    }
  });

  test('a syntax error is a notice with its line as written', async () => {
    const body = '// highlight-next-line\nlet a\nlet b // hide-line\nlet b\nlet a\n<b />';
    const { diagnostics } = await render(
      fence('jsx live', body) +
        fence('jsx live runHidden', body) +
        fence('jsx live file=./a.js') +
        fence('jsx', body) +
        fence('md live', body),
      { files: { 'posts/a.js': 'a()\nb(;\n' } },
    );
    expect(diagnostics).toMatchObject(
      [
        /:6: .* Identifier 'a' has already been declared\. Correct/,
        /:13: .* Identifier 'b' has/,
        /:17: .* at line 2 of the included code.* Unexpected token/,
      ].map((message) => ({
        code: 'live-syntax',
        severity: 'notice',
        message: expect.stringMatching(message),
      })),
    );
  });
});

test('only runHidden keeps the lines that directives hide', async () => {
  const body = '// hide-start\nlet a\nlet b\n// hide-end\na\nlet c // hide-line\nb\nc // hide-line';
  const infos = ['js live runHidden', 'js live', 'js live runHidden=false'];
  const { blocks } = await renderPost(infos.map((info) => fence(info, body)).join(''));
  expect(blocks.map(({ live }) => live.hidden)).toEqual([
    { 0: ['let a', 'let b'], 1: ['let c'], 2: ['c'] },
    undefined,
    undefined,
  ]);
});

test("a Markdown post's island carries the compiled code and the hidden lines", async () => {
  const { html, blocks } = await renderMarkdown(
    fence('js live runHidden', 'a // hide-line\n<b />'),
  );
  const [island] = elementsOf(html).flatMap(
    ({ attributes }) => attributes['data-fence-island'] ?? [],
  );
  const { compiled, hidden } = blocks[0].live;
  expect(JSON.parse(decodeData(island)).live).toMatchObject({ compiled, hidden });
});

test('an example that the build cannot compile is left to the browser, with a notice', async () => {
  const createTask = () => () => Promise.reject(new Error('It took over 10 seconds'));
  const { settings } = await createCompiler({}, { siteDirectory: temporaryFolder() });
  const post = new Post({ name: 'post', source: '' }, { ...settings, createTask });
  const written = { code: '<b />', info: parseInfo('jsx live', () => {}), line: 3 };
  expect(await liveFence(written, { view: {} }, post)).toMatchObject({
    isScript: true,
    compiled: undefined,
  });
  expect(post.diagnostics).toMatchObject([
    { severity: 'notice', message: expect.stringMatching(/^post:3: .*over 10 seconds/) },
  ]);
});
