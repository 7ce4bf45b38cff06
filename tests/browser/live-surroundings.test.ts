import { eventually, isHidden, styleOf, useSite } from '../support/browser.js';
import { editorIn, editorTitled } from '../support/editor.js';

const site = useSite('fixture');

/** Clicks after the first letter of each word, as it is drawn, and gives how far off the caret then is. */
async function caretsIn({ block, textarea }, words) {
  const text = await textarea.inputValue();
  const carets = [];
  for (const word of words) {
    const offset = text.indexOf(word) + 1;
    const point = await block.evaluate((node, at) => {
      const lines = [...node.querySelectorAll('.token-line')];
      const walker = document.createTreeWalker(lines[0].parentElement, NodeFilter.SHOW_TEXT);
      let passed = 0;
      while (walker.nextNode()) {
        const { currentNode } = walker;
        // The library keeps an unseen copy of the caret's line.
        if (
          !currentNode.parentElement.closest('.token-line') ||
          currentNode.parentElement.closest('.token-line > div')
        )
          continue;
        if (at < passed + currentNode.length) {
          const range = new Range();
          range.setStart(currentNode, at - passed);
          const { x, y, height } = range.getClientRects()[0];
          return { x, y: y + height / 2 };
        }
        passed += currentNode.length;
      }
    }, offset);
    await block.page().mouse.click(point.x, point.y);
    carets.push((await textarea.evaluate((node) => node.selectionStart)) - offset);
  }
  return carets;
}

test.each(['ltr', 'rtl'])('the caret is true in right-to-left text, on a %s page', async (dir) => {
  const page = await site.open('/live/');
  await page.evaluate((value) => (document.dir = value), dir);
  await page.addStyleTag({
    content:
      '[dir=rtl] :is(pre, textarea) { direction: rtl; text-align: right } textarea { unicode-bidi: plaintext }',
  });
  const editor = await editorTitled(page, 'first');
  await editor.set('String("אבג", 105, 206, "مرحبا", 307)\nconst דהו = 408 // זחט end');
  const words = ['String', 'אבג', '105', '206', '307', 'דהו', '408', 'זחט', 'end'];
  expect(await caretsIn(editor, words)).toEqual(words.map(() => 0));
});

const LEFT_OVER_CSS = `
  .gatsby-highlight pre[class*='language-'] { float: left; min-width: 100%; padding: 2em; text-shadow: 0 1px red }
  .gatsby-highlight pre[class*='language-']::before { content: 'JS'; display: block; position: absolute }
  #___gatsby .token-line { display: table-row; margin: 0 -1rem; padding: 3px 2rem; border-left: 4px solid; line-height: 2.5; font-size: 20px; white-space: pre-wrap }
  #___gatsby .token { display: inline-block; padding: 0 4px; letter-spacing: 1px }
  .prism-code-editor { display: grid; overflow: auto; font: 20px serif; background: red }
  .pce-wrapper { margin: 0.5em 0 }
  #___gatsby textarea { font-size: 16px; line-height: 1; margin: 1rem; border: 3px solid }
`;

test("a theme's left-over CSS moves nothing in the editor", async () => {
  const page = await site.open('/live/');
  const editor = await editorTitled(page, 'first');
  await editor.set('const first = 105;\nconst second = [206, 307];\n<b>{first}</b>');
  const boxes = () =>
    editor.block.locator('.gatsby-code-editor').evaluate((root) =>
      [...root.querySelectorAll('pre, textarea, .token-line, .token')].map((node) => {
        const { x, y, width, height } = node.getBoundingClientRect();
        return [x, y - root.getBoundingClientRect().y, width, height].join();
      }),
    );
  const before = await boxes();
  expect(before.length).toBeGreaterThan(10);
  await page.addStyleTag({ content: LEFT_OVER_CSS });
  expect(await boxes()).toEqual(before);
  expect(await styleOf(editor.block.locator('pre'), 'content', '::before')).toBe('none');
  expect(await styleOf(editor.textarea, 'text-shadow')).toBe('none');
  expect(await caretsIn(editor, ['105', 'second', '307'])).toEqual([0, 0, 0]);
});

const FOREIGN_MARKUP = `
  <div class="gatsby-highlight" data-first-line="1" data-view="editView" popover>
    <div class="gatsby-code-header"><span class="gatsby-code-title">a</span><span class="gatsby-code-actions"></span><button class="a" aria-pressed="true"></button></div>
    <pre class="language-js"><code><div class="token-line"><span class="token tag">a</span></div></code></pre>
    <div class="gatsby-code-caption"></div><div class="gatsby-code-note"></div>
    <div class="prism-code-editor"><div class="pce-wrapper"><div class="pce-overlays"><textarea class="pce-textarea"></textarea></div><div class="pce-line"></div></div></div>
  </div>`;

test.each(['/live/', '/markdown/'])("no rule on %s matches another tool's markup", async (path) => {
  const page = await site.open(path);
  await editorIn(page.locator('.gatsby-code-block').last());
  const { sheets, matching } = await page.evaluate((html) => {
    const foreign = document.body.appendChild(document.createElement('div'));
    foreign.innerHTML = html;
    const selectorsOf = (rules) =>
      [...rules].flatMap((rule) => rule.selectorText ?? selectorsOf(rule.cssRules ?? []));
    const styles = [...document.querySelectorAll('style[data-code-fences]')].filter(
      ({ textContent }) => /gatsby-code-(?:actions|hint|preview|widgets)/.test(textContent),
    );
    return {
      sheets: styles.length,
      matching: styles
        .flatMap(({ sheet }) => selectorsOf(sheet.cssRules))
        .filter((selector) => foreign.querySelector(selector.replace(/::[\w-]+/g, ''))),
    };
  }, FOREIGN_MARKUP);
  expect(sheets).toBeGreaterThanOrEqual(3);
  expect(matching).toEqual([]);
});

test('page translation leaves code alone, and takes the labels', async () => {
  const editor = await editorTitled(await site.open('/live/'), 'first');
  await editor.set('');
  await editor.type('useSt');
  await editor.block.getByRole('listbox').waitFor();
  const isTranslated = (selector) =>
    editor.block
      .locator(selector)
      .first()
      .evaluate((node) => node.translate);
  for (const selector of ['.token-line', 'textarea', '[role=option]', '.gatsby-code-console'])
    expect([selector, await isTranslated(selector)]).toEqual([selector, false]);
  expect(await isTranslated('.gatsby-code-hint')).toBe(true);
});

test('a colour swatch shows its #, in ink that stands out', async () => {
  const editor = await editorTitled(await site.open('/live/'), 'widgets');
  for (const [color, ink] of [
    ['#ff0', 'rgb(0, 0, 0)'],
    ['#00008080', 'rgb(255, 255, 255)'],
  ]) {
    await editor.set(`"${color}"`);
    const swatch = editor.block.locator('.gatsby-code-color');
    await eventually(async () => expect(await styleOf(swatch, 'color', '::before')).toBe(ink));
    expect(await styleOf(swatch, 'content', '::before')).toBe('"#"');
  }
});

describe.each([800, 360])('the frame of a live block, at %d px', (width) => {
  const open = (options?) =>
    site.open('/crowded/', { viewport: { width, height: 2400 }, ...options });
  const MARK = '.gatsby-code-editable-mark';

  test('says that it is editable and shows its whole title, and the editor moves neither', async () => {
    const places = (block) =>
      block.evaluate((node) =>
        ['.gatsby-code-title', '.gatsby-code-editable-mark svg', '.gatsby-code-copy', 'pre'].map(
          (selector) => {
            const { x, y, height } = node.querySelector(selector).getBoundingClientRect();
            return [x, y - node.getBoundingClientRect().y, height].map(Math.round);
          },
        ),
      );
    const before = (page) =>
      page.addInitScript(() => (IntersectionObserver.prototype.observe = () => {}));
    const still = (await open({ before })).locator('#settings');
    expect(await still.locator('textarea').count()).toBe(0);
    const { block } = await editorIn((await open()).locator('#settings'));
    expect(await places(block)).toEqual(await places(still));

    const isWhole = (selector) =>
      block
        .locator(selector)
        .evaluate(
          (node) => node.scrollWidth <= node.clientWidth && node.scrollHeight <= node.clientHeight,
        );
    expect(await styleOf(block.locator(MARK), 'content', '::after')).toBe('"Editable"');
    expect([await isWhole(MARK), await isWhole('.gatsby-code-title')]).toEqual([true, true]);
  });

  test('names its result, which may be a log alone', async () => {
    const page = await open();
    for (const [id, part] of [
      ['#settings', '.gatsby-code-preview'],
      ['#logging', '.gatsby-code-console'],
    ]) {
      const { block } = await editorIn(page.locator(id));
      await block.locator('.gatsby-code-console > div').waitFor();
      const label = await block.getByText('Result', { exact: true }).boundingBox();
      expect((await block.locator(part).boundingBox()).y).toBeCloseTo(label.y + label.height, 0);
    }
  });

  test('offers no editing on paper, or without JavaScript', async () => {
    const printed = await open();
    await printed.emulateMedia({ media: 'print' });
    for (const page of [printed, await open({ javaScriptEnabled: false })])
      expect(await isHidden(page.locator(`#settings ${MARK}`))).toBe(true);
  });
});

test('a touch screen gets no advice about keys until Tab is pressed', async () => {
  const hintOn = async (options) => {
    const editor = await editorIn((await site.open('/crowded/', options)).locator('#settings'));
    await editor.textarea.focus();
    return [editor, editor.block.locator('.gatsby-code-hint')];
  };
  const [, onDesk] = await hintOn({});
  expect(await onDesk.innerText()).toContain('Escape');
  const [editor, onPhone] = await hintOn({ hasTouch: true, isMobile: true });
  expect(await onPhone.textContent()).toBe('');
  await editor.press('Tab');
  await eventually(async () => expect(await onPhone.innerText()).toContain('Escape'));
});
