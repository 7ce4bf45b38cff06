import { eventually, useSite } from '../support/browser.js';
import { lettersOffTheCaret } from '../support/caret.js';
import { editorIn } from '../support/editor.js';
import { loadedText } from '../support/loaded-text.js';

const site = useSite('fixture');
const open = async (index) =>
  editorIn((await site.open('/editor/')).locator('.gatsby-highlight').nth(index));

test('is a working textarea without JavaScript', async () => {
  const page = await site.open('/editor/', { javaScriptEnabled: false });
  expect(await page.getByLabel('Source').inputValue()).toBe('def a():\n\n  pass');
});

test('colours any language, and a grammar of its own', async () => {
  const page = await site.open('/editor/');
  await eventually(async () =>
    expect(await page.locator('.keyword').allTextContents()).toEqual(['def', 'pass', 'please']),
  );
});

test('commands run by shortcut and by ref, keep the selection, and can be switched off', async () => {
  const editor = await open(0);
  const page = editor.block.page();
  await editor.set('ab cd');
  await editor.press('ControlOrMeta+Shift+Space', 'ControlOrMeta+u');
  expect(await editor.state()).toBe('ab «CD»');
  await editor.press('ControlOrMeta+Shift+Space', 'Tab');
  expect(await page.locator(':focus').textContent()).toBe('Shout');
  await editor.press('Enter');
  expect(await page.evaluate(() => new FormData(document.forms[0]).get('source'))).toBe('AB CD');
  await editor.textarea.press('ControlOrMeta+z');
  expect(await editor.state()).toBe('«ab CD»');
});

test('measures its lines, and keeps to maxLength', async () => {
  const editor = await open(0);
  await editor.set(`${'a'.repeat(70)}\n\nb😀c`);
  await editor.press('ArrowLeft');
  await eventually(async () =>
    expect(JSON.parse(await editor.block.page().locator('output').textContent())).toEqual({
      lines: 3,
      blankLines: 1,
      wrappedLines: 1,
      visualRows: 5,
      line: 3,
      column: 3,
    }),
  );
  await editor.type('x'.repeat(20));
  await editor.press('End', '(', 'Enter');
  expect(await editor.textarea.inputValue()).toHaveLength(90);
});

test('is controlled: the parent may refuse what is typed', async () => {
  const editor = await open(1);
  await editor.set('19');
  await editor.press('ArrowLeft');
  await editor.type('2x3');
  expect(await editor.state()).toBe('123|9');
  expect(await editor.textarea.getAttribute('placeholder')).toBe('Digits only');
});

test('readOnly refuses keys and commands', async () => {
  const editor = await open(2);
  await editor.textarea.focus();
  await editor.press('a', '(', 'Enter', 'Backspace', 'Shift+Tab');
  expect(await editor.textarea.inputValue()).toBe('please go');
  expect(await editor.block.locator(':focus').count()).toBe(0);
});

test("takes a textarea's other attributes, and gives the textarea through its ref", async () => {
  const editor = await open(3);
  const read = () =>
    editor.textarea.evaluate((area) => ({
      inputMode: area.inputMode,
      spellcheck: area.spellcheck,
      length: area.dataset.length,
      rows: Math.round(area.offsetHeight / parseFloat(getComputedStyle(area).lineHeight)),
    }));
  expect(await read()).toEqual({ inputMode: 'email', spellcheck: true, length: '0', rows: 4 });
  // Nothing but `autoFocus` has given it the focus.
  await editor.type('ab');
  expect(await read()).toEqual({ inputMode: 'email', spellcheck: false, length: '2', rows: 4 });
  expect((await editor.block.boundingBox()).width).toBeLessThan(303);
  expect(await editor.block.page().evaluate(() => window.heard[0])).toBe('mount pce-textarea');
});

test("a site's handlers come first, and may prevent an event or keep it from the page", async () => {
  const editor = await open(3);
  await editor.type('a(\n');
  await editor.press('ControlOrMeta+a', 'ControlOrMeta+c', 'End', 'ControlOrMeta+v');
  expect(await editor.state()).toBe('a()|');
  const heard = await editor.block.page().evaluate(() => window.heard);
  expect(heard).toEqual(expect.arrayContaining(['outer a', 'sent a() false', 'copy', 'paste a()']));
  expect(heard).not.toContain('outer (');
});

test('the caret stays on its letter when a row is exactly full', async () => {
  const editor = await open(0);
  await editor.set('a=1+b*2-c/3+d%4 '.repeat(5));
  await editor.block.locator('.operator').first().waitFor();
  const driftingWidths = async () => {
    const drifting = [];
    for (const columns of [15, 16, 31, 32]) {
      for (const extra of [0, 0.03, 0.06]) {
        const width = `calc(var(--_gutter) + var(--_inset) + ${columns}ch + ${extra}px)`;
        await editor.block
          .locator('.pce-wrapper')
          .evaluate((node, value) => void (node.style.width = value), width);
        if ((await lettersOffTheCaret(editor.textarea)).length) drifting.push(width);
      }
    }
    return drifting;
  };
  // Without hinting, a column is no whole number of pixels on any machine.
  const content = 'form { width: 600px !important; text-rendering: geometricPrecision }';
  await editor.block.page().addStyleTag({ content });
  expect(await driftingWidths()).toEqual([]);
  // These widths do drift with a plain padding.
  await editor.block.page().addStyleTag({ content: 'pre { --_row-end: var(--_inset) }' });
  expect(await driftingWidths()).not.toEqual([]);
});

describe('<Playground>', () => {
  const openPlayground = async () =>
    editorIn((await site.open('/playground/')).locator('.gatsby-highlight'));

  test('costs a page with only <Editor> nothing', async () => {
    const has = async (address) => loadedText(site, await site.open(address)).includes('splitView');
    expect([await has('/editor/'), await has('/playground/')]).toEqual([false, true]);
  });

  test('has a button for each command with a label, and runs any by ref', async () => {
    const editor = await openPlayground();
    const names = await editor.block
      .locator('[data-tool]')
      .evaluateAll((tools) => tools.map((tool) => tool.title));
    expect(names).toEqual(['Shout', 'Bold', 'Undo', 'Edit', 'Split', 'Preview', 'Full screen']);
    await editor.textarea.press('ControlOrMeta+a');
    await editor.block.getByRole('button', { name: 'Shout' }).click();
    await editor.press('End', 'ArrowLeft');
    await editor.block.page().getByRole('button', { name: 'Run' }).click();
    expect(await editor.state()).toBe('"ABCj|"');
    await editor.shows('output', '4');
  });

  test('dims Undo while there is nothing to undo', async () => {
    const editor = await openPlayground();
    const undo = editor.block.getByRole('button', { name: 'Undo' });
    const isDimmed = (expected) =>
      eventually(async () => expect(await undo.isDisabled()).toBe(expected));
    await isDimmed(true);
    await editor.set('1');
    await isDimmed(false);
    await undo.click();
    await isDimmed(true);
    expect(await editor.textarea.inputValue()).toBe('"abc"');
  });

  test('shows plain text while its tokenizer or its preview throws, and recovers', async () => {
    const editor = await openPlayground();
    await editor.set('a?');
    await editor.shows('.gatsby-code-preview', 'a?');
    expect(await editor.block.locator('.token').count()).toBe(0);
    await editor.set('[1]');
    await editor.shows('output', '1');
    await editor.shows('.keyword', '[1]');
    expect(editor.block.page().problems.splice(0).join()).toMatch(
      /`tokenize` failed.*No questions/,
    );
  });
});
