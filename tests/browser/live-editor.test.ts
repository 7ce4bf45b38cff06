import { accessibilityViolations, eventually, styleOf, useSite } from '../support/browser.js';
import { editorTitled } from '../support/editor.js';

const site = useSite('fixture');

async function openWith(text, { title = 'first', ...options } = {}) {
  const editor = await editorTitled(await site.open('/live/', options), title);
  await editor.set(text);
  return editor;
}

test('pairs brackets, quotes and tags, indents, and wraps a selection', async () => {
  const editor = await openWith('');
  await editor.type('if (a["b"]) {\n<p>');
  expect(await editor.state()).toBe('if (a["b"]) {\n  <p>|</p>\n}');
  await editor.set('word');
  await editor.press('Shift+Home', '(', "'");
  expect(await editor.state()).toBe("('«word»')");
});

test.each([
  ['<b>new', '<b>new|</b>'],
  ['() => 1', '() => 1|'],
  ['[].at(0)', '[].at(0)|'],
])('typing %s over a selection leaves no stray bracket', async (typed, state) => {
  const editor = await openWith('old');
  await editor.press('ControlOrMeta+a');
  await editor.type(typed);
  expect(await editor.state()).toBe(state);
});

test('offers the commonest hooks first', async () => {
  const editor = await openWith('');
  await editor.type('use');
  await editor.block.getByRole('listbox').waitFor();
  const offered = await editor.block.getByRole('option').allTextContents();
  expect(offered.slice(0, 2)).toEqual(['useState', 'useEffect']);
});

test('Tab and Shift+Tab move many lines by the set indent, and comments toggle', async () => {
  const editor = await openWith('a\nb', { title: 'scope' });
  await editor.press('ControlOrMeta+a', 'Tab', 'Tab', 'Shift+Tab');
  expect(await editor.state()).toBe('«    a\n    b»');
  await editor.press('ControlOrMeta+/');
  expect(await editor.textarea.inputValue()).toBe('    // a\n    // b');
  await editor.press('ControlOrMeta+/');
  expect(await editor.textarea.inputValue()).toBe('    a\n    b');
});

test('undoes and redoes by word, and each command as one step', async () => {
  const editor = await openWith('');
  await editor.type('one two');
  await editor.press('Tab', 'Tab');
  const states = [];
  for (const key of ['z', 'z', 'z', 'Shift+z']) {
    await editor.press(`ControlOrMeta+${key}`);
    states.push(await editor.state());
  }
  expect(states).toEqual(['one two  |', 'one two|', 'one|', 'one two|']);
});

test('a late selection event, with the caret where it was, does not end an undo step', async () => {
  const editor = await openWith('');
  await editor.type('one t');
  await editor.textarea.evaluate(async (node) => {
    const pause = () => new Promise((resolve) => setTimeout(resolve, 100));
    await pause();
    node.setSelectionRange(0, 0);
    node.setSelectionRange(5, 5);
    await pause();
  });
  await editor.type('wo');
  await editor.press('ControlOrMeta+z');
  expect(await editor.state()).toBe('one|');
});

test('finds and replaces with a regex, as one undo step', async () => {
  const editor = await openWith('// a1 b2 a3');
  await editor.press('ControlOrMeta+f');
  await editor.type('a(\\d');
  await editor.block.getByRole('button', { name: 'Regular expression' }).click();
  await editor.block.getByText('Invalid pattern').waitFor();
  await editor.block.getByLabel('Find', { exact: true }).fill('a(\\d)');
  await editor.block.getByText('1 of 2').waitFor();
  await editor.press('Enter');
  await editor.block.getByText('2 of 2').waitFor();
  expect(await accessibilityViolations(editor.block.page(), '.gatsby-code-bar')).toEqual([]);

  await editor.block.getByLabel('Replace with').fill('$1x');
  await editor.block.getByRole('button', { name: 'Replace all' }).click();
  expect(await editor.textarea.inputValue()).toBe('// 1x b2 3x');
  await editor.press('Escape', 'ControlOrMeta+z');
  expect(await editor.textarea.inputValue()).toBe('// a1 b2 a3');
});

test('suggests names from the scope', async () => {
  const editor = await openWith('');
  await editor.type('from');
  expect(await editor.block.getByRole('option').allTextContents()).toEqual([
    'fromPost',
    'fromScope',
  ]);
  expect(await accessibilityViolations(editor.block.page(), '.gatsby-code-editor')).toEqual([]);
  await editor.press('ArrowDown', 'Enter');
  await editor.type(' + fromPost\n');
  expect(await editor.state()).toBe('fromScope + fromPost\n|');
});

test('has a name, and an announced way out', async () => {
  const editor = await openWith('1');
  const page = editor.block.page();
  expect(
    await page
      .getByRole('textbox', { name: 'Editable example: first', description: 'Escape, then Tab' })
      .count(),
  ).toBe(1);
  expect(await editor.block.getByText('Escape, then Tab').isVisible()).toBe(true);
  await editor.press('Escape', 'Shift+Tab');
  expect(await page.locator(':focus').getAttribute('class')).toBe('gatsby-code-copy');
  await editor.press('Tab', 'Tab');
  expect(await editor.state()).toBe('1  |');
  await editor.press('Escape', 'Tab');
  expect(await editor.block.locator(':focus').count()).toBe(0);
});

test('composition, repeated pastes and Enter at the end leave text and caret right', async () => {
  const editor = await openWith('  // ');
  const page = editor.block.page();
  const session = await page.context().newCDPSession(page);
  await session.send('Input.imeSetComposition', {
    text: 'にほ',
    selectionStart: 2,
    selectionEnd: 2,
  });
  await session.send('Input.dispatchKeyEvent', {
    type: 'rawKeyDown',
    key: 'Enter',
    code: 'Enter',
    windowsVirtualKeyCode: 229,
  });
  await session.send('Input.insertText', { text: '日本' });
  expect(await editor.state()).toBe('  // 日本|');

  await editor.set('');
  await page.evaluate(() => navigator.clipboard.writeText('1;\r\n  2;\n'));
  await editor.press('ControlOrMeta+v', 'ControlOrMeta+v', 'Enter', 'Enter');
  expect(await editor.state()).toBe('1;\n  2;\n1;\n  2;\n\n\n|');
  expect(await editor.block.locator('.token-line').count()).toBe(7);
});

test('grows with its text, and wraps with one number for each line', async () => {
  const editor = await openWith(`// ${'long '.repeat(30)}\n1`, {
    viewport: { width: 400, height: 700 },
  });
  const heights = () =>
    editor.block
      .locator('.token-line')
      .evaluateAll((lines) => lines.map((line) => Math.round(line.offsetHeight / 23.1)));
  expect(await heights()).toEqual([1, 1]);
  await editor.block.getByRole('button', { name: 'Wrap' }).click();
  expect(await heights()).toEqual([5, 1]);
  expect(
    await editor.textarea.evaluate((node) => node.scrollHeight - node.clientHeight),
  ).toBeLessThanOrEqual(1);
  expect(await styleOf(editor.block.locator('.token-line').last(), 'content', '::before')).toBe(
    'counter(line)',
  );
});

describe('widgets', () => {
  const open = async () => editorTitled(await site.open('/live/'), 'widgets');
  const previewed = (editor, property, expected) =>
    eventually(async () =>
      expect(await styleOf(editor.preview.locator('p'), property)).toBe(expected),
    );

  test('the preview follows a drag, which is one undo step', async () => {
    const editor = await open();
    const { mouse } = editor.block.page();
    const { x, y } = await editor.block.getByRole('spinbutton').boundingBox();
    await mouse.move(x + 5, y + 5);
    await mouse.down();
    await mouse.move(x - 35, y + 5, { steps: 5 });
    await previewed(editor, 'width', '90px');
    await mouse.move(x + 85, y + 5, { steps: 5 });
    await mouse.up();
    await previewed(editor, 'width', '120px');
    await editor.press('ControlOrMeta+z');
    expect(await editor.textarea.inputValue()).toContain("'100px'");
  });

  test('arrow keys step a number, and a colour can be picked', async () => {
    const editor = await open();
    await editor.block.getByRole('spinbutton').press('ArrowUp');
    await editor.press('Shift+ArrowUp');
    await editor.block.getByLabel('Colour').fill('#00ff00');
    await previewed(editor, 'color', 'rgb(0, 255, 0)');
    await editor.textarea.press('ControlOrMeta+z');
    expect(await editor.textarea.inputValue()).toContain("width: '111px', color: '#f00'");
  });
});

test('the code runs only once typing pauses, and typing over a closing bracket is no pause', async () => {
  const editor = await openWith('<b>old</b>', { before: (page) => page.clock.install() });
  await editor.shows('.gatsby-code-preview', 'old');
  const { clock } = editor.block.page();
  await clock.pauseAt(Date.now() + 60_000);
  await editor.set('');
  await editor.type('render(String(["new');
  for (const closer of '"]))') {
    await clock.runFor(200);
    await editor.type(closer);
  }
  expect(await editor.state()).toBe('render(String(["new"]))|');
  expect(await editor.preview.textContent()).toBe('old');
  await clock.runFor(300);
  await editor.shows('.gatsby-code-preview', 'new');
});
