import { eventually, useSite } from '../support/browser.js';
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
