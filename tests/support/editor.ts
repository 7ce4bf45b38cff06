import { blockTitled, eventually } from './browser.js';

/** A reader at an editor: real key presses, and what then shows. */
export async function editorIn(block) {
  const textarea = block.locator('textarea.pce-textarea').first();
  // A block from Markdown is replaced as it nears the viewport, which may be in mid-scroll.
  await eventually(() => block.scrollIntoViewIfNeeded());
  await textarea.waitFor();
  const { keyboard } = block.page();
  return {
    block,
    textarea,
    preview: block.locator('.gatsby-code-preview'),
    type: (text) => keyboard.type(text),
    async press(...keys) {
      for (const key of keys) await keyboard.press(key);
    },
    /** Replaces everything at once, as a paste does. */
    async set(text) {
      await textarea.press('ControlOrMeta+a');
      await (text ? keyboard.insertText(text) : keyboard.press('Delete'));
    },
    /** The text, with `|` for the caret or `«»` around the selection. */
    state: () =>
      textarea.evaluate(
        ({ value, selectionStart: start, selectionEnd: end }) =>
          value.slice(0, start) +
          (start === end ? '|' : `«${value.slice(start, end)}»`) +
          value.slice(end),
      ),
    shows: (selector, expected) =>
      eventually(async () => expect(await block.locator(selector).textContent()).toEqual(expected)),
  };
}

export const editorTitled = (page, title) => editorIn(blockTitled(page, title));
