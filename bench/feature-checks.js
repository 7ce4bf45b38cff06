// These know no tool's markup: they ask what a reader is shown. `block` is the `pre` of `fence`.

/** The colour of each piece of the block's text. */
const textColours = (block) =>
  block.evaluate((pre) => {
    const walker = document.createTreeWalker(pre, NodeFilter.SHOW_TEXT);
    const colours = [];
    while (walker.nextNode()) {
      if (walker.currentNode.data.trim())
        colours.push(getComputedStyle(walker.currentNode.parentElement).color);
    }
    return colours;
  });

/** The words that are laid out level with the block, those that CSS generates among them. */
async function wordsBeside(page, block) {
  const session = await page.context().newCDPSession(page);
  const { documents, strings } = await session.send('DOMSnapshot.captureSnapshot', {
    computedStyles: [],
  });
  const [{ layout, scrollOffsetY }] = documents;
  const box = await block.boundingBox();
  const top = box.y + scrollOffsetY;
  return layout.bounds.flatMap(([, y, , height], index) =>
    y + height > top && y < top + box.height
      ? (strings[layout.text[index]]?.split(/\s+/) ?? [])
      : [],
  );
}

const linesOf = ({ code }) => code.split('\n');
const withoutSpaces = (text) => text.replace(/\s/g, '');

export const FEATURE_CHECKS = {
  // Plain lines and their numbers would be two pieces for each line.
  tokens: async ({ block, fence }) => (await textColours(block)).length > 2 * linesOf(fence).length,

  colours: async ({ block }) => new Set(await textColours(block)).size >= 4,

  async numbers({ page, block, fence }) {
    const words = await wordsBeside(page, block);
    return linesOf(fence).every((_, index) => words.includes(String(index + 1)));
  },

  async titles({ page, fences }) {
    for (const { title } of fences.filter((each) => each.title)) {
      const label = page.getByText(title, { exact: true });
      if ((await label.count()) !== 1) return false;
      await label.evaluate((element) => element.scrollIntoView());
      if (!(await label.isVisible())) return false;
    }
    return true;
  },

  async copy({ page, block, fence, fences }) {
    const buttons = page.getByRole('button', { name: /copy/i, includeHidden: true });
    if ((await buttons.count()) !== fences.length) return false;
    await page.evaluate(() => navigator.clipboard.writeText(''));
    await block.hover();
    await buttons.nth(fences.indexOf(fence)).click();
    const copied = await page.evaluate(() => navigator.clipboard.readText());
    return withoutSpaces(copied) === withoutSpaces(fence.code);
  },
};
