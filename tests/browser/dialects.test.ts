import { blockTitled, copied, selectedText, styleOf, useSite } from '../support/browser.js';
import { editorIn } from '../support/editor.js';

const site = useSite('fixture');

/** The numbers that Chromium draws, which no DOM API gives. */
async function lineNumbers(block) {
  const page = block.page();
  const session = await page.context().newCDPSession(page);
  const { documents, strings } = await session.send('DOMSnapshot.captureSnapshot', {
    computedStyles: [],
  });
  const { nodes, layout } = documents[0];
  const shown = await block
    .locator('.token-line:visible')
    .evaluateAll((lines) => lines.map((line) => line.getBoundingClientRect().top + scrollY));
  const drawn = layout.nodeIndex.flatMap((node, index) => {
    const text = strings[layout.text[index]] ?? '';
    return nodes.pseudoType.index.includes(node) && /^\d+$/.test(text)
      ? [{ text, top: layout.bounds[index][1] }]
      : [];
  });
  return shown.map((top) => Number(drawn.find((number) => Math.abs(number.top - top) < 10)?.text));
}

test('a collapsed range opens without JavaScript, and keeps the numbers right', async () => {
  const page = await site.open('/dialects/', { javaScriptEnabled: false });
  const block = blockTitled(page, 'collapse');
  expect(await lineNumbers(block)).toEqual([11, 14, 15]);
  await block.getByText('2 collapsed lines').click();
  expect(await lineNumbers(block)).toEqual([11, 12, 13, 14, 15]);
  expect(await block.locator('summary').innerText()).toBe('');
  expect(await styleOf(block.locator('summary'), 'content', '::after')).toBe('"Hide 2 lines"');
  await block.locator('summary').click();
  expect(await block.locator('summary').innerText()).toBe('2 collapsed lines');
});

test('labels and summaries are no part of the code', async () => {
  const block = blockTitled(await site.open('/dialects/'), 'collapse');
  expect(await block.getByText('Why').isVisible()).toBe(true);
  expect(await copied(block)).toBe('a();\nb();\nc();\nd();\ne();');
  await block.locator('summary').click();
  expect(await selectedText(block)).toBe('a();\nb();\nc();\nd();\ne();');
});

test('a wrapped line hangs under its indentation, with one number', async () => {
  const page = await site.open('/dialects/', { viewport: { width: 360, height: 640 } });
  const block = blockTitled(page, 'wrap');
  expect(await lineNumbers(block)).toEqual([1, 2, 3]);
  const { x } = await block.locator('.keyword').boundingBox();
  const rowStarts = await block
    .locator('.string')
    .evaluate((node) => [...node.getClientRects()].map((row) => row.x));
  expect(rowStarts.length).toBeGreaterThan(2);
  expect(rowStarts.at(-1)).toBeCloseTo(x, 0);
});

test('prompts show but cannot be selected, and Copy takes the commands', async () => {
  const block = blockTitled(await site.open('/dialects/'), 'session');
  expect(await styleOf(block.locator('[data-prompt]').first(), 'content', '::before')).toBe('"$ "');
  expect(await selectedText(block)).toBe('ls \\\n  -l\na.txt\npwd');
  expect(await copied(block)).toBe('ls \\\n  -l\npwd');
  expect(await styleOf(block.locator('.output-line'), 'color')).not.toBe(
    await styleOf(block, 'color'),
  );
});

test("Copy leaves out Python's prompts and a patch's headers", async () => {
  const page = await site.open('/dialects/');
  const session = blockTitled(page, 'python');
  const prompt = session.locator('[data-prompt]').first();
  expect(await styleOf(prompt, 'content', '::before')).toContain('">>> "');
  expect(await copied(session)).toBe('for n in (1, 2):\n    print(n)\n');
  expect(await copied(blockTitled(page, 'patch'))).toBe('b();');
});

test('classes in braces and directives in plain text take effect', async () => {
  const block = blockTitled(await site.open('/dialects/'), 'plain');
  expect(await selectedText(block)).toBe('one\ntwo');
  expect((await block.locator('.highlight-line').textContent()).trim()).toBe('two');
  expect(await block.getByRole('button').count()).toBe(0);
});

test('marks, included files and inline code show', async () => {
  const page = await site.open('/dialects/');
  expect(await page.locator('mark').allTextContents()).toEqual(['a = 1', 'b', 'z']);
  expect(await styleOf(page.getByRole('deletion'), 'text-decoration-line')).toBe('line-through');
  expect(await copied(blockTitled(page, 'included'))).toBe('export const included = 1;');
  const inline = page.locator('p > code');
  expect([await inline.textContent(), await styleOf(inline, 'display')]).toEqual([
    'let a',
    'inline',
  ]);
  expect(await styleOf(inline.locator('.keyword'), 'color')).toBe('rgb(138, 43, 184)');
});

test('the build warns once of a malformed fence, with its true line', () => {
  expect(site.output.match(/src\/pages\/dialects\.mdx:.*/g)).toEqual([
    expect.stringMatching(/:33: `1,x` is not a list of lines/),
  ]);
});

/** The runs of pixel columns that differ from `other`'s, or else from the last column, as [from, to]. */
const inkedColumns = (page, picture, other?) =>
  page.evaluate(
    async (pictures) => {
      const [image, plain] = await Promise.all(
        pictures.map(async (base64) => {
          const bitmap = await createImageBitmap(
            await (await fetch(`data:;base64,${base64}`)).blob(),
          );
          const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d', {
            willReadFrequently: true,
          });
          context.drawImage(bitmap, 0, 0);
          return context;
        }),
      );
      const { width, height } = image.canvas;
      const column = (context, x) => context.getImageData(x, 0, 1, height).data.join();
      const runs = [];
      for (let x = 0; x < width; x++) {
        if (column(image, x) === (plain ? column(plain, x) : column(image, width - 1))) continue;
        if (runs.at(-1)?.[1] === x) runs.at(-1)[1]++;
        else runs.push([x, x + 1]);
      }
      return runs;
    },
    [picture, other].filter(Boolean).map((bytes) => bytes.toString('base64')),
  );

test.each(['signs', 'numbered signs', 'live signs'])(
  '%s stand clear of the code',
  async (title) => {
    const page = await site.open('/crowded/');
    const block = blockTitled(page, title);
    if (title === 'live signs') await editorIn(block);
    const line = block.locator('.diff-line-add');
    const codeStart = parseFloat(await styleOf(line, 'padding-left'));
    const inked = await inkedColumns(page, await line.screenshot());
    const [from, to] = inked.findLast(([, end]) => end < codeStart);
    // A plus sign, and not the bar at the line's edge.
    expect(to - from).toBeGreaterThan(5);
    expect(codeStart - to).toBeGreaterThanOrEqual(12);
    expect(codeStart - to).toBeLessThan(17);
  },
);

test('a word mark paints over its own letters alone', async () => {
  const page = await site.open('/dialects/');
  const line = blockTitled(page, 'words').locator('.token-line').first();
  await page.addStyleTag({ content: '.token-line * { -webkit-text-fill-color: transparent }' });
  const marked = await line.screenshot();
  const own = await line.evaluate((node) =>
    [...node.querySelectorAll('mark')].map((mark) => {
      const { left, right } = mark.getBoundingClientRect();
      mark.style.visibility = 'hidden';
      return [left, right].map((x) => Math.round(x - node.getBoundingClientRect().left));
    }),
  );
  expect(own).toHaveLength(3);
  expect(await inkedColumns(page, marked, await line.screenshot())).toEqual(own);
});

test('on a phone, the callouts of a long line stay in sight, side by side', async () => {
  const page = await site.open('/crowded/', { viewport: { width: 360, height: 640 } });
  const block = blockTitled(page, 'callouts');
  await block.scrollIntoViewIfNeeded();
  const inSight = () =>
    block.locator('.gatsby-code-callout').evaluateAll((markers) =>
      markers.map((marker) => {
        const { x, y, width, height } = marker.getBoundingClientRect();
        return document.elementFromPoint(x + width / 2, y + height / 2) === marker;
      }),
    );
  expect(await inSight()).toEqual([true, true, true]);
  await block.getByRole('button', { name: 'Note 1' }).click();
  expect(await page.getByRole('dialog').innerText()).toBe('One.');
  expect(await block.locator('pre').evaluate((pre) => pre.scrollLeft)).toBe(0);
});
