import {
  accessibilityViolations,
  blockTitled,
  isHidden,
  styleOf,
  useSite,
} from '../support/browser.js';
import { editorTitled } from '../support/editor.js';

const fixture = useSite('fixture');
const markdown = useSite('markdown');
const PHONE = { viewport: { width: 360, height: 900 } };
const staysStatic = (page) =>
  page.addInitScript(() => (IntersectionObserver.prototype.observe = () => {}));

/** Each mark and label, after the number of its line. */
const notesIn = (block) =>
  block
    .locator('.token-line')
    .evaluateAll((lines) =>
      lines.flatMap((line, index) =>
        [...line.querySelectorAll('mark, .gatsby-code-range-label')].map(
          (node) =>
            `${index + 1} ${node.matches('mark') ? (node.role ?? 'mark') : 'label'}: ${node.dataset.label ?? node.textContent}`,
        ),
      ),
    );

/** The looks of the marks and labels, and where they and the lines are within the code. */
const looksOf = (block) =>
  block
    .locator('pre')
    .first()
    .evaluate((pre) => {
      const origin = pre.getBoundingClientRect();
      const notes = [...pre.querySelectorAll('mark, .gatsby-code-range-label')].map((node) => {
        const { x, y, width, height } = node.getBoundingClientRect();
        const { background, outline, borderRadius, textDecorationLine } = getComputedStyle(node);
        const box = [x - origin.x, y - origin.y, width, height].map(Math.round);
        return {
          box,
          background,
          outline: node.matches('mark') && outline,
          borderRadius,
          textDecorationLine,
        };
      });
      const tops = [...pre.querySelectorAll('.token-line')].map((line) =>
        Math.round(line.getBoundingClientRect().y - origin.y),
      );
      return { notes, tops, height: Math.round(origin.height) };
    });

const NOTES = [
  '1 label: Data',
  '2 deletion: let',
  '3 label: New',
  '4 insertion: const total',
  '4 mark: sum(items',
];

const moveTo = (editor, text) =>
  editor.textarea.evaluate((area, before) => {
    area.focus();
    area.selectionStart = area.selectionEnd = area.value.indexOf(before);
  }, text);

describe.each([
  ['MDX', (options?) => fixture.open('/live-notes/', options)],
  ['Markdown', (options?) => markdown.open('/noted/', options)],
])('in %s', (_name, open) => {
  test('marks and labels look as they did before the editor came, and nothing moves', async () => {
    const still = blockTitled(await open({ before: staysStatic }), 'script');
    expect(await still.locator('textarea').count()).toBe(0);
    expect(await notesIn(still)).toEqual(NOTES);

    const { block } = await editorTitled(await open(), 'script');
    expect(await notesIn(block)).toEqual(NOTES);
    expect(await looksOf(block)).toEqual(await looksOf(still));
  });

  test('the Markdown playground has them too', async () => {
    const editor = await editorTitled(await open(), 'prose');
    expect(await notesIn(editor.block)).toEqual(['1 label: Title', '3 mark: some **bold']);
    await moveTo(editor, 'Heading');
    await editor.type('A ');
    expect(await notesIn(editor.block)).toEqual(['3 mark: some **bold']);
  });
});

const openScript = async (options?) =>
  editorTitled(await fixture.open('/live-notes/', options), 'script');

test('they follow their lines, go with an edit, and come back by undo and Reset', async () => {
  const editor = await openScript();
  await moveTo(editor, 'const items');
  // It starts as the labelled line does.
  await editor.block.page().keyboard.insertText('const a = 1;\n');
  const lower = NOTES.map((note) => note.replace(/\d/, (line) => `${Number(line) + 1}`));
  expect(await notesIn(editor.block)).toEqual(lower);

  await moveTo(editor, 'total = sum');
  await editor.type('x');
  expect(await notesIn(editor.block)).toEqual(lower.slice(0, 3));
  await editor.press('ControlOrMeta+z');
  expect(await notesIn(editor.block)).toEqual(lower);

  await moveTo(editor, 'const sum');
  await editor.press('Shift+ArrowDown', 'Delete');
  expect(await notesIn(editor.block)).toEqual([...lower.slice(0, 2), ...NOTES.slice(3)]);
  await editor.press('ControlOrMeta+z');
  expect(await notesIn(editor.block)).toEqual(lower);

  await editor.set('<i />');
  expect(await notesIn(editor.block)).toEqual([]);
  await editor.block.getByRole('button', { name: 'Reset' }).click();
  expect(await notesIn(editor.block)).toEqual(NOTES);
});

test('they stay on lines that only change colour', async () => {
  const editor = await openScript();
  await moveTo(editor, 'const items');
  await editor.press('End', 'Enter');
  await editor.type('/*');
  expect(await editor.block.locator('.comment mark, mark .comment').count()).toBeGreaterThan(0);
  expect(await notesIn(editor.block)).toHaveLength(NOTES.length);
});

test('a click on a mark below a label puts the caret there, and axe finds nothing', async () => {
  const editor = await openScript();
  const { x, y, width, height } = await editor.block.locator('mark').last().boundingBox();
  const page = editor.block.page();
  await page.mouse.click(x + width, y + height / 2);
  expect(await editor.state()).toContain('const total = sum(items|);');
  expect(await accessibilityViolations(page, '.gatsby-code-editor')).toEqual([]);
});

test('a label adds no row to a line that wraps, and does not widen the page', async () => {
  const stillPage = await fixture.open('/live-notes/', { ...PHONE, before: staysStatic });
  const editor = await editorTitled(await fixture.open('/live-notes/', PHONE), 'wrapped');
  expect(await looksOf(editor.block)).toEqual(await looksOf(blockTitled(stillPage, 'wrapped')));
  expect(await editor.textarea.evaluate((area) => area.scrollHeight - area.clientHeight)).toBe(0);
  for (const page of [stillPage, editor.block.page()])
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test('a block that is not live has its label above the line', async () => {
  const block = blockTitled(await fixture.open('/live-notes/'), 'static');
  const label = await block.getByText('Above').boundingBox();
  const line = await block.locator('.token-line').last().boundingBox();
  expect(label.y + label.height).toBeLessThanOrEqual(line.y + 1);
});

test('the column of numbers counts on from the first, level with the lines', async () => {
  const editor = await editorTitled(await fixture.open('/live-notes/'), 'wrapped');
  await editor.block.getByRole('button', { name: 'Wrap' }).click();
  await editor.set('1;\n'.repeat(59));
  const column = editor.block.locator('.gatsby-code-editor-numbers');
  const drawn = await column.evaluate((node) =>
    [...node.children].map((group) => getComputedStyle(group, '::before').content).join(),
  );
  expect(drawn.match(/\d+/g).map(Number)).toEqual(Array.from({ length: 60 }, (_, i) => 98 + i));
  const last = editor.block.locator('.token-line').last();
  const [numbers, line] = [await column.boundingBox(), await last.boundingBox()];
  expect(numbers.y + numbers.height).toBeCloseTo(line.y + line.height, 0);
  expect(await styleOf(last, 'content', '::before')).toBe('none');

  await editor.block.getByRole('button', { name: 'Reset' }).click();
  expect(await column.locator('div').getAttribute('data-numbers')).toBe('98\n99');

  await editor.block.page().emulateMedia({ media: 'print' });
  expect(await isHidden(column)).toBe(true);
  expect(await styleOf(last, 'content', '::before')).toBe('counter(line)');
});
