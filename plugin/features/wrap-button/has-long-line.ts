/** Whether a line is wider than the block, and so overflows it or has been wrapped. */
export function hasLongLine(pre: Element, isWrapped: boolean): boolean {
  if (!isWrapped) return pre.scrollWidth > pre.clientWidth;

  // Unwrapping to measure would shorten the page for a moment, which can move the reader.
  const { lineHeight, fontSize } = getComputedStyle(pre);
  const rowHeight = parseFloat(lineHeight) || parseFloat(fontSize) * 1.3;
  return Array.from(pre.querySelectorAll<HTMLElement>('.token-line')).some((line) => {
    if (line.closest('details:not([open]), [hidden]')) return false;
    // A block that is left plain has all its rows in one element.
    const rows = line.innerText.replace(/\n$/, '').split('\n').length;
    return line.offsetHeight > (rows + 0.6) * rowHeight;
  });
}
