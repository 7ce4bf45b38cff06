import { gzipSync } from 'node:zlib';
import { blockTitled, copied, eventually, useSite } from '../support/browser.js';
import { editorIn, editorTitled } from '../support/editor.js';

const site = useSite('fixture');
const [PREVIEW, ERROR, CONSOLE] = ['preview', 'error', 'console'].map(
  (part) => `.gatsby-code-${part}`,
);
const openFirst = async (options?) => editorTitled(await site.open('/live/', options), 'first');
const scriptsOf = (page) => page.requested.filter((url) => url.endsWith('.js'));

test('the scope is what the post can see, with its imports and its overrides', async () => {
  const editor = await editorTitled(await site.open('/live/'), 'scope');
  await editor.shows(PREVIEW, 'post export,site scope,lazily importedprovided');
  expect(await editor.preview.locator('a.site-link').getAttribute('href')).toBe('/docs/');
});

test('an import that cannot be resolved or bundled, or that a reader types, is named', async () => {
  const page = await site.open('/live/');
  await (
    await editorTitled(page, 'unresolved')
  ).shows(ERROR, expect.stringMatching(/^Line 1: .*"not-installed"/));
  expect(site.output.match(/live\.mdx:.*/g)).toEqual([
    expect.stringMatching(/:21: .*cannot import `not-installed`/),
    expect.stringMatching(/:25: .*cannot import `..\/components\/node-only`. .*in a browser/),
  ]);
  await (
    await editorTitled(page, 'node only')
  ).shows(
    ERROR,
    expect.stringMatching(/^Line 1: .*"..\/components\/node-only" could not be loaded/),
  );

  const editor = await editorTitled(page, 'first');
  await editor.set('import a from "left-pad"');
  await editor.shows(ERROR, expect.stringContaining('"left-pad"'));
});

test('a syntax error keeps the last good preview, and names the line as it is numbered', async () => {
  const editor = await openFirst();
  await editor.shows(PREVIEW, 'first');
  await editor.set('const a = 1;\nconst b = ;\n<b />');
  await editor.shows(ERROR, expect.stringMatching(/^Line 8: SyntaxError/));
  expect(await editor.preview.textContent()).toBe('first');
  await editor.set('<b>mended</b>');
  await editor.shows(PREVIEW, 'mended');
  await editor.shows(ERROR, '');
});

test('errors in handlers, timers and promises stay inside the block', async () => {
  const editor = await openFirst();
  for (const [name, handler] of Object.entries({
    handler: '() => { throw new Error("in handler") }',
    async: 'async () => { throw new Error("in async") }',
    timer: '() => setTimeout(() => { throw new Error("in timer") })',
    promise: '() => { Promise.resolve().then(() => { throw new Error("in promise") }) }',
  })) {
    await editor.set(`<button onClick={${handler}}>${name}</button>`);
    await editor.preview.getByText(name).click();
    await editor.shows(ERROR, `Line 7: Error: in ${name}`);
  }
});

test('a render error stays inside the block, and the last good preview returns', async () => {
  const editor = await openFirst();
  await editor.shows(PREVIEW, 'first');
  await editor.set('function A() {\n  return nothing.here;\n}');
  await editor.shows(ERROR, 'Line 8: ReferenceError: nothing is not defined');
  await editor.shows(PREVIEW, 'first');
  // React logs what a boundary catches.
  expect(editor.block.page().problems.splice(0)).toEqual([
    expect.stringContaining('nothing is not defined'),
  ]);
});

test.each(['while (true) {}', '(async () => { for (;;) await null })()'])(
  '%s is stopped',
  async (code) => {
    const editor = await openFirst();
    await editor.set(code);
    await editor.shows(ERROR, expect.stringContaining('was stopped'));
  },
);

test('logs show under the preview, and an old run stops when a new one shows', async () => {
  const editor = await openFirst();
  await editor.set('function A() { console.log("n", { a: [1] }); return "a" }');
  await editor.shows(CONSOLE, 'n {a: [1]}');

  const page = editor.block.page();
  await editor.set('window.ticks = 0; setInterval(() => window.ticks++, 5); <b>ticking</b>');
  await page.waitForFunction(() => window.ticks > 2);
  await editor.set('<b>still</b>');
  await editor.shows(PREVIEW, 'still');
  const ticksOver = (milliseconds) =>
    page.evaluate(async (wait) => {
      const before = window.ticks;
      await new Promise((resolve) => setTimeout(resolve, wait));
      return window.ticks - before;
    }, milliseconds);
  await eventually(async () => expect(await ticksOver(100)).toBe(0));
});

test('typing runs the code once it pauses', async () => {
  const editor = await openFirst({ before: (page) => page.clock.install() });
  await editor.shows(PREVIEW, 'first');
  const page = editor.block.page();
  await page.clock.pauseAt(Date.now() + 60_000);
  await editor.set('(window.runs ??= []).push(1)');
  await editor.press('ArrowLeft');
  await editor.type('23');
  await page.clock.resume();
  await eventually(async () => expect(await page.evaluate(() => window.runs)).toEqual([123]));
});

test('edits survive a re-render and a remount; Copy takes them; Reset can be undone', async () => {
  const editor = await openFirst();
  const page = editor.block.page();
  const code =
    'const [n, setN] = useState(0);\n<button onClick={() => setN(n + 1)}>Count {n}</button>';
  await editor.set(code);
  await editor.preview.getByText('Count 0').click();
  await page.getByText('Render again').click();
  await editor.shows(PREVIEW, 'Count 1');
  await page.getByText('Mount again').click();
  await editor.shows(PREVIEW, 'Count 0');
  expect(await copied(editor.block)).toBe(code);
  await (await editorTitled(page, 'widgets')).shows(PREVIEW, 'text');

  await editor.block.getByRole('button', { name: 'Reset' }).click();
  await editor.shows(PREVIEW, 'first');
  expect(await editor.block.locator('.highlight-line').textContent()).toBe('  first\n');
  await editor.textarea.press('ControlOrMeta+z');
  expect(await editor.textarea.inputValue()).toBe(code);
});

test('the swap does not move the code, or take the focus', async () => {
  const measure = (page) =>
    blockTitled(page, 'first').evaluate((block) =>
      [...block.querySelectorAll('.token-line, .gatsby-code-title, .gatsby-code-copy')].map(
        (node) => {
          const range = new Range();
          range.selectNodeContents(node);
          const { x, y } = range.getClientRects()[0];
          return [
            x.toFixed(1),
            y.toFixed(1),
            node.matches('.highlight-line'),
            getComputedStyle(node).font,
          ].join();
        },
      ),
    );
  const noObserver = (page) =>
    page.addInitScript(() => (IntersectionObserver.prototype.observe = () => {}));
  const still = await site.open('/live/', { before: noObserver });
  expect(await still.locator('textarea').count()).toBe(0);

  const editor = await openFirst();
  const before = await measure(still);
  expect(before.length).toBeGreaterThan(2);
  expect(await measure(editor.block.page())).toEqual(before);
  expect(await editor.block.page().evaluate(() => document.activeElement.tagName)).toBe('BODY');
});

test('loads nothing until a block nears the viewport, then at most 110 kB, and only for near blocks', async () => {
  const page = await site.open('/live-far/');
  await page.waitForLoadState('networkidle');
  const eager = scriptsOf(page);
  const bytesOf = async (urls) =>
    Promise.all(urls.map(async (url) => Buffer.from(await (await fetch(url)).arrayBuffer())));
  expect((await bytesOf(eager)).join()).not.toMatch(/pce-textarea|__run/);

  await (await editorIn(page.locator('.gatsby-highlight').first())).shows(PREVIEW, 'Block 1');
  const lazy = await bytesOf(scriptsOf(page).slice(eager.length));
  expect(lazy.reduce((sum, bytes) => sum + gzipSync(bytes).length, 0)).toBeLessThanOrEqual(110_000);
  expect(lazy.join()).toContain('pce-textarea');
  expect(lazy.join()).not.toMatch(
    /gatsby-code-widgets|gatsby-code-panes|visualRows|nightOwl|objectivec/,
  );
  expect(await page.locator('textarea').count()).toBeLessThan(20);
  await (await editorIn(page.locator('.gatsby-highlight').last())).shows(PREVIEW, 'Block 20');
});

test('the static block remains, with a note, when the chunk fails', async () => {
  const page = await site.open('/live-far/');
  await page.route('**/*.js', (route) => route.abort());
  const block = page.locator('.gatsby-highlight').first();
  await block.scrollIntoViewIfNeeded();
  await block.getByText('could not be loaded').waitFor();
  expect(await block.locator('code').textContent()).toContain('Block 1');
  page.problems = page.problems.filter((problem) => !problem.includes('ERR_FAILED'));
});

test('the static block remains, with a note, when a policy forbids eval', async () => {
  const headers = {
    'content-type': 'text/html; charset=utf-8',
    'content-security-policy': "script-src 'self' 'unsafe-inline'",
  };
  const before = (page) =>
    page.route('**/live/', async (route) =>
      route.fulfill({ body: await (await route.fetch()).body(), headers }),
    );
  const block = blockTitled(await site.open('/live/', { before }), 'first');
  await block.getByText('security policy').waitFor();
  expect(await block.locator('code').textContent()).toBe('<b>\n  first\n</b>');
});
