import { gzipSync } from 'node:zlib';
import { blockTitled, copied, eventually, styleOf, useSite } from '../support/browser.js';
import { editorIn, editorTitled } from '../support/editor.js';

const site = useSite('fixture');
const [PREVIEW, ERROR, CONSOLE] = ['preview', 'error', 'console'].map(
  (part) => `.gatsby-code-${part}`,
);
const openFirst = async (options?) => editorTitled(await site.open('/live/', options), 'first');
const scriptsOf = (page) => page.requested.filter((url) => url.endsWith('.js'));
const bytesOf = (urls) =>
  Promise.all(urls.map(async (url) => Buffer.from(await (await fetch(url)).arrayBuffer())));
/** A message each of acorn, sucrase and react-live. */
const COMPILERS = /Unsyntactic |Unterminated JSX contents|No-Inline evaluations/;

function gate() {
  let release;
  return { promise: new Promise((resolve) => (release = resolve)), release };
}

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

test('an error is next to the code, and its line is marked until it is mended', async () => {
  const editor = await openFirst();
  await editor.set('const a = 1\nconst a = 2\n<b>{a}</b>');
  await editor.shows(ERROR, "Line 8: SyntaxError: Identifier 'a' has already been declared");
  await editor.shows('[data-fault]', 'const a = 2\n');
  expect(await styleOf(editor.block.locator('[data-fault]'), 'box-shadow')).toContain('inset');
  const [code, error] = await Promise.all(
    ['.gatsby-code-editor', ERROR].map((part) => editor.block.locator(part).boundingBox()),
  );
  expect(error.y).toBeCloseTo(code.y + code.height, 0);

  await editor.press('ControlOrMeta+Home', 'Enter');
  await editor.shows(ERROR, expect.stringMatching(/^Line 9: /));
  await editor.shows('[data-fault]', 'const a = 2\n');
  await editor.set('<b>mended</b>');
  await editor.shows(PREVIEW, 'mended');
  expect(await editor.block.locator('[data-fault]').count()).toBe(0);
});

test("a fence's own syntax error is a notice, and shows without the compilers", async () => {
  expect(site.output.match(/live-compiled\.mdx:.*/g)).toEqual([
    expect.stringMatching(/:21: .*'a' has already been declared.*\[live-syntax\]/),
  ]);
  const page = await site.open('/live-compiled/');
  const editor = await editorTitled(page, 'broken');
  await editor.shows(ERROR, "Line 2: SyntaxError: Identifier 'a' has already been declared");
  await editor.shows('[data-fault]', 'const a = 2\n');
  expect((await bytesOf(scriptsOf(page))).join()).not.toMatch(COMPILERS);
});

test('with runHidden, hidden lines run after an edit too, and errors name the lines that show', async () => {
  const editor = await editorTitled(await site.open('/live-compiled/'), 'hidden');
  await editor.shows(PREVIEW, 'ADA');
  expect(await editor.textarea.inputValue()).toBe('<b>{shout(user.name)}</b>');
  await editor.set('const end = "!";\n<b>{shout(user.name) + end}</b>');
  await editor.shows(PREVIEW, 'ADA!');
  await editor.set('// It throws in a hidden line.\n<b>{shout(null)}</b>');
  await editor.shows(ERROR, expect.stringMatching(/^Line 2: TypeError/));
  await editor.shows('[data-fault]', '<b>{shout(null)}</b>\n');
});

describe('the compilers', () => {
  /** A counter that has been clicked, and whose next scripts wait for `release`. */
  async function counterWithSlowScripts() {
    const page = await site.open('/live-compiled/');
    const editor = await editorTitled(page, 'counter');
    await editor.preview.getByText('Count 0').click();
    await page.waitForLoadState('networkidle');
    const { promise, release } = gate();
    await page.route('**/*.js', (route) => promise.then(() => route.continue()));
    return { page, editor, release };
  }

  test('arrive on focus, and the example keeps its state', async () => {
    const { page, editor, release } = await counterWithSlowScripts();
    const known = scriptsOf(page).length;
    await editor.textarea.focus();
    release();
    await eventually(async () =>
      expect((await bytesOf(scriptsOf(page).slice(known))).join()).toMatch(COMPILERS),
    );
    // Once another block has run an edit, they have certainly arrived.
    const other = await editorTitled(page, 'hidden');
    await other.set('<b>edited</b>');
    await other.shows(PREVIEW, 'edited');
    expect(await editor.preview.textContent()).toBe('Count 1');
  });

  test('lose no key that is typed while they load', async () => {
    const { editor, release } = await counterWithSlowScripts();
    await editor.textarea.press('ControlOrMeta+End');
    await editor.press(...Array('{n}</button>'.length).fill('ArrowLeft'));
    await editor.type('of ');
    await editor.block.page().waitForTimeout(500);
    await editor.type('all ');
    expect(await editor.preview.textContent()).toBe('Count 1');
    release();
    await editor.shows(PREVIEW, 'Count of all 0');
    expect(await editor.state()).toContain('Count of all |{n}');
  });

  test('are named when they fail to load, and tried again', async () => {
    const page = await site.open('/live-compiled/');
    const editor = await editorTitled(page, 'counter');
    await editor.preview.getByText('Count 0').click();
    await page.route('**/*.js', (route) => route.abort());
    await editor.set('<b>one</b>');
    await editor.shows(ERROR, expect.stringContaining('the compiler could not be loaded'));
    expect(await editor.preview.textContent()).toBe('Count 1');
    await page.unroute('**/*.js');
    await editor.set('<b>two</b>');
    await editor.shows(PREVIEW, 'two');
    await editor.shows(ERROR, '');
    page.problems = page.problems.filter((problem) => !problem.includes('ERR_FAILED'));
  });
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

test('frames, idle callbacks, observers and listeners end with their run', async () => {
  const starts = {
    frame: '(function loop() { tick(); requestAnimationFrame(loop) })()',
    windowFrame: '(function loop() { tick(); window.requestAnimationFrame(loop) })()',
    idle: '(function loop() { tick(); requestIdleCallback(loop, { timeout: 10 }) })()',
    interval: 'window.setInterval(tick, 5)',
    mutation: 'new MutationObserver(tick).observe(document.body, { attributes: true })',
    resize: 'new window.ResizeObserver(tick).observe(document.body)',
    bare: 'addEventListener("poke", tick)',
    window: 'window.addEventListener("poke", tick, true)',
    document: 'document.addEventListener("poke", tick)',
    body: 'document.body.addEventListener("poke", tick)',
  };
  const editor = await openFirst();
  const ticking = () =>
    editor.block.page().evaluate(async () => {
      window.ticked = new Set();
      document.body.style.width = `${500 + Math.random() * 100}px`;
      document.body.dispatchEvent(new Event('poke', { bubbles: true }));
      for (let frame = 0; frame < 10; frame++) await new Promise(requestAnimationFrame);
      return [...window.ticked].sort();
    });
  const blocks = Object.entries(starts).map(
    ([name, start]) => `{ const tick = () => window.ticked?.add("${name}"); ${start} }`,
  );
  await editor.set(`${blocks.join('\n')}\n<b>ticking</b>`);
  await editor.shows(PREVIEW, 'ticking');
  await eventually(async () => expect(await ticking()).toEqual(Object.keys(starts).sort()));
  await editor.set('<b>still</b>');
  await editor.shows(PREVIEW, 'still');
  await eventually(async () => expect(await ticking()).toEqual([]));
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

test('loads nothing until a block nears the viewport, then at most 45 kB, and only for near blocks', async () => {
  const page = await site.open('/live-far/');
  await page.waitForLoadState('networkidle');
  const eager = scriptsOf(page);
  expect((await bytesOf(eager)).join()).not.toMatch(/pce-textarea/);

  await (await editorIn(page.locator('.gatsby-highlight').first())).shows(PREVIEW, 'Block 1');
  await page.waitForLoadState('networkidle');
  const lazy = await bytesOf(scriptsOf(page).slice(eager.length));
  expect(lazy.reduce((sum, bytes) => sum + gzipSync(bytes).length, 0)).toBeLessThanOrEqual(45_000);
  expect(lazy.join()).toContain('pce-textarea');
  expect(lazy.join()).not.toMatch(COMPILERS);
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
