/**
 * The Latin letters that are drawn over a pixel from where the textarea has them. The browser says
 * where a click on either side of each letter's middle would put the caret.
 */
export const lettersOffTheCaret = (textarea) =>
  textarea.evaluate((area) => {
    area.scrollIntoView({ block: 'center' });
    const lines = [...area.closest('pre').querySelectorAll('.token-line')];
    const off = [];
    let offset = 0;
    for (const line of lines) {
      const walker = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
      while (walker.nextNode()) {
        const node = walker.currentNode as Text;
        // The library keeps a hidden copy of the caret's line.
        if (getComputedStyle(node.parentElement).visibility === 'hidden') continue;
        for (const { 0: letter, index } of node.data.matchAll(/[a-z]/gi)) {
          const range = new Range();
          range.setStart(node, index);
          range.setEnd(node, index + 1);
          const { x, y, width, height } = range.getBoundingClientRect();
          const hits = [-1, 1].map((side) =>
            document.caretPositionFromPoint(x + width / 2 + side, y + height / 2),
          );
          const isTrue = hits.every(
            (hit, side) => hit?.offsetNode === area && hit.offset === offset + index + side,
          );
          if (!isTrue) off.push(`${letter} at ${offset + index}`);
        }
        offset += node.length;
      }
    }
    if (offset !== area.value.length + 1) throw new Error('The lines do not hold the text.');
    return off;
  });
