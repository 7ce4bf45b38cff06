import { accessibilityViolations, colourCount, eventually, useSite } from '../support/browser.js';
import { editorIn } from '../support/editor.js';

const site = useSite('fixture');
async function openWith(text) {
  const editor = await editorIn(
    (await site.open('/markdown/')).locator('.gatsby-highlight').first(),
  );
  await editor.set(text);
  return editor;
}

test("the preview is GFM through the site's components, and its fences are blocks", async () => {
  const { preview } = await openWith(
    '[a](/b) ~~c~~\n\n| d |\n| - |\n\n```js {1} title="e" noLineNumbers\nlet f\n```',
  );
  await preview.locator('.highlight-line').waitFor();
  expect(await preview.locator('a').evaluate((node) => node.outerHTML)).toBe(
    '<a class="site-link" href="/b">a</a>',
  );
  expect(await preview.locator('del, th, .gatsby-code-title').allTextContents()).toEqual([
    'c',
    'd',
    'e',
  ]);
  expect(await colourCount(preview)).toBeGreaterThan(1);
});

test.each([1000, 360])('at %i px each drop-down holds its labels, in the block', async (width) => {
  const page = await site.open('/markdown/', { viewport: { width, height: 800 } });
  const { block } = await editorIn(page.locator('.gatsby-highlight').first());
  const buttons = await block.locator('[aria-haspopup]').all();
  expect(buttons).toHaveLength(2);
  for (const button of buttons) {
    await button.click();
    const overflow = await block.getByRole('menu').evaluate((menu) => {
      const inner = menu.getBoundingClientRect();
      const outer = menu.closest('.gatsby-highlight').getBoundingClientRect();
      return {
        labels: menu.scrollWidth > menu.clientWidth,
        menu: inner.left < outer.left || inner.right > outer.right || inner.bottom > outer.bottom,
      };
    });
    expect(overflow).toEqual({ labels: false, menu: false });
    await page.keyboard.press('Escape');
  }
});

test('raw HTML and javascript: links never run', async () => {
  const { preview } = await openWith(
    '<img src=x onerror=alert(1)>\n\n[a](javascript:alert(1)) <JavaScript:alert(1)> <!-- b -->',
  );
  await preview.getByText('<img src=x').waitFor();
  expect(await preview.locator('img, [href]').count()).toBe(0);
  expect(await preview.textContent()).not.toContain('<!--');
});

test('keys format, continue lists and pair marks, and each command is one undo step', async () => {
  const editor = await openWith('');
  await editor.type('1. **a** b\nc');
  await editor.press('Tab', 'Shift+ArrowLeft', 'ControlOrMeta+b', 'ControlOrMeta+Shift+x');
  expect(await editor.state()).toBe('1. **a** b\n   1. **~~«c»~~**');
  await editor.shows('.gatsby-code-note', 'Words: 3 · Lines: 2 · Numbered list');
  await editor.press('ControlOrMeta+z');
  expect(await editor.state()).toBe('1. **a** b\n   1. **«c»**');
});

test('a URL pasted over a selection makes a link', async () => {
  const editor = await openWith('docs');
  await editor.block.page().evaluate(() => navigator.clipboard.writeText('https://example.com/'));
  await editor.press('Shift+Home', 'ControlOrMeta+v');
  expect(await editor.state()).toBe('[docs](https://example.com/)|');
});

test('the toolbar and its drop-downs work by keyboard', async () => {
  const editor = await openWith('a');
  await editor.press('Escape', 'Shift+Tab', 'ArrowDown');
  expect(await accessibilityViolations(editor.block.page(), '[role=toolbar]')).toEqual([]);
  await editor.press('ArrowDown', 'Enter');
  expect(await editor.state()).toBe('## a|');
  await editor.press('Escape', 'Shift+Tab', 'ArrowRight', 'Enter');
  await editor.type('b');
  expect(await editor.state()).toBe('## a**b|**');
});

test('has edit, preview and full-screen views', async () => {
  const editor = await openWith('a');
  const choose = (name) => editor.block.getByRole('button', { name, exact: true }).click();
  const visible = async () => [await editor.textarea.isVisible(), await editor.preview.isVisible()];
  await choose('Edit');
  expect(await visible()).toEqual([true, false]);
  await choose('Preview');
  expect(await visible()).toEqual([false, true]);

  await choose('Full screen');
  expect(await editor.block.boundingBox()).toEqual({
    x: 0,
    y: 0,
    ...editor.block.page().viewportSize(),
  });
  await editor.press('Escape');
  await eventually(async () => expect((await editor.block.boundingBox()).y).toBeGreaterThan(0));
  expect(await editor.block.page().locator('[inert]').count()).toBe(0);
  expect(await editor.block.locator(':focus').getAttribute('aria-label')).toBe('Full screen');
});

test.each([360, 320])('the toolbar takes two rows at %d px', async (width) => {
  const page = await site.open('/markdown/', { viewport: { width, height: 720 } });
  const { block } = await editorIn(page.locator('.gatsby-highlight').first());
  const boxes = await block
    .locator('[data-tool]')
    .evaluateAll((tools) => tools.map((tool) => tool.getBoundingClientRect().toJSON()));
  expect(new Set(boxes.map(({ y }) => y)).size).toBe(2);
  expect(Math.max(...boxes.map(({ right }) => right))).toBeLessThan(width - 16);
});
