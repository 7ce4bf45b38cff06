import { blockTitled, eventually, useSite } from '../support/browser.js';
import { editorIn, editorTitled } from '../support/editor.js';

const site = useSite('fixture');
const [PREVIEW, ERROR] = ['.gatsby-code-preview', '.gatsby-code-error'];
const openAfter = (path, script) =>
  site.open(path, { before: (page) => page.addInitScript(script) });
const firstBlock = (page) => page.locator('.gatsby-code-block').first();

/** React logs what a boundary catches. Nothing else may have gone wrong. */
function expectOnlyLogged(page, text) {
  const problems = page.problems.splice(0);
  expect(problems).not.toEqual([]);
  expect(problems.filter((problem) => !problem.includes(text))).toEqual([]);
}

async function expectStatic(block, code) {
  await block.scrollIntoViewIfNeeded();
  await block.getByText('could not be loaded').waitFor();
  expect(await block.locator('pre > code').textContent()).toBe(code);
  expect(await block.getByRole('button').allTextContents()).toEqual(['Kopieren']);
}

/** Makes the editor's own effect throw, as it sets itself up. */
function breakEditors() {
  HTMLTextAreaElement.prototype.addEventListener = function (...parameters) {
    if (this.matches('.pce-textarea')) throw new Error('broken editor');
    EventTarget.prototype.addEventListener.apply(this, parameters);
  };
}

describe('a fault in our lazy code leaves the static block, with a note', () => {
  test('at import', async () => {
    const before = (page) =>
      page.route('**/*.js', async (route) => {
        const script = await (await route.fetch()).text();
        // webpack's `r` is the first thing that an imported module calls.
        const body = script.includes('gatsby-code-panes')
          ? script.replace(/\b\w+\.r\(\w+\)/g, 'null.broken')
          : script;
        await route.fulfill({ contentType: 'text/javascript', body });
      });
    await expectStatic(firstBlock(await site.open('/markdown/', { before })), 'start');
  });

  test('in a render', async () => {
    const page = await openAfter('/markdown/', () => {
      Intl.Segmenter = function () {
        throw new Error('broken segmenter');
      };
    });
    await expectStatic(firstBlock(page), 'start');
    expectOnlyLogged(page, 'broken segmenter');
  });

  test('in an effect', async () => {
    const page = await openAfter('/live/', breakEditors);
    await expectStatic(blockTitled(page, 'first'), '<b>\n  first\n</b>');
    await expectStatic(
      blockTitled(page, 'widgets'),
      "<p style={{ width: '100px', color: '#f00' }}>text</p>",
    );
    expect(await page.getByText('Render again').count()).toBe(1);
    expectOnlyLogged(page, 'broken editor');
  });
});

test('after a fault, <Editor> is a textarea that still works, with a note', async () => {
  const page = await openAfter('/editor/', breakEditors);
  await firstBlock(page).getByText('stopped working').waitFor();
  expect(await page.getByLabel('Source').inputValue()).toBe('def a():\n\n  pass');
  await page.getByLabel('Digits').pressSequentially('a2');
  expect(await page.getByLabel('Digits').inputValue()).toBe('12');
  expectOnlyLogged(page, 'broken editor');
});

describe('in a browser without Intl.Segmenter, popovers or IntersectionObserver', () => {
  function age() {
    delete Intl.Segmenter;
    delete HTMLElement.prototype.showPopover;
    delete HTMLElement.prototype.popover;
    delete window.IntersectionObserver;
  }

  test('the playground counts words, and fills the screen', async () => {
    const page = await openAfter('/markdown/', age);
    const editor = await editorIn(firstBlock(page));
    await editor.set('one two three');
    await editor.block.getByText('Words: 3').waitFor();
    await editor.block.getByRole('button', { name: 'Full screen' }).click();
    await eventually(async () =>
      expect(await editor.block.boundingBox()).toEqual({ x: 0, y: 0, ...page.viewportSize() }),
    );
    await editor.press('Escape');
    await eventually(async () => expect(await page.locator('[inert]').count()).toBe(0));
  });

  test('suggestions show', async () => {
    const editor = await editorTitled(await openAfter('/live/', age), 'first');
    await editor.set('');
    await editor.type('useSt');
    await editor.block.getByRole('option', { name: 'useState' }).click();
    expect(await editor.state()).toBe('useState|');
  });
});

describe("an example's faults stay in its block", () => {
  const openFirst = async () => editorTitled(await site.open('/live/'), 'first');

  test.each([
    'useEffect(() => () => { throw new Error("x") }, []);\n<b>shown</b>',
    'useLayoutEffect(() => () => { throw new Error("x") }, []);\n<b>shown</b>',
    'useEffect(async () => {}, []);\n<b>shown</b>',
    '<b ref={(node) => { node.id = "x" }}>shown</b>',
    'class A extends Component { componentWillUnmount() { throw 1 } render() { return "shown" } }',
  ])('when the block is removed: %j', async (code) => {
    const editor = await openFirst();
    await editor.set(code);
    await editor.shows(PREVIEW, 'shown');
    await editor.block.page().getByText('Mount again').click();
    await editor.shows(PREVIEW, 'shown');
    await editor.set('<b>next</b>');
    await editor.shows(PREVIEW, 'next');
    await editor.shows(ERROR, '');
  });

  test('with their lines, even where there is no stack', async () => {
    const editor = await openFirst();
    for (const [code, message] of [
      ['\nPromise.reject("plain text")', 'plain text'],
      ['await null\nthrow new Error("after await")', 'Error: after await'],
      ['\nrequestAnimationFrame(() => { throw new Error("in frame") })', 'Error: in frame'],
      ['class A { x = 1 }\nPromise.resolve().then(() => { throw new Error("own") })', 'Error: own'],
    ]) {
      await editor.set(code);
      await editor.shows(ERROR, `Line 8: ${message}`);
    }
  });

  test('and after one in an effect, the last good preview returns', async () => {
    const editor = await openFirst();
    await editor.shows(PREVIEW, 'first');
    await editor.set('useEffect(() => { throw new Error("in effect") });\n<b>bad</b>');
    await editor.shows(ERROR, 'Line 7: Error: in effect');
    await editor.shows(PREVIEW, 'first');
    expectOnlyLogged(editor.block.page(), 'in effect');
  });

  test('and one that still waits never replaces newer code', async () => {
    const editor = await openFirst();
    const page = editor.block.page();
    await editor.set('await new Promise((resolve) => (window.resume = resolve));\n<b>old</b>');
    await page.waitForFunction(() => window.resume);
    await editor.set('const text = await Promise.resolve("new");\n<b>{text}</b>');
    await editor.shows(PREVIEW, 'new');
    await page.evaluate(
      () => (window.resume(), new Promise((resolve) => setTimeout(resolve, 100))),
    );
    expect(await editor.preview.textContent()).toBe('new');
  });
});
