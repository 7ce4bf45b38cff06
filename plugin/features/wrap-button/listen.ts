import { closest, keepInPlace, storedChoice } from '../../render/dom/page.js';

const BUTTON = '.gatsby-code-wrap-button';
const WRAPPED = 'gatsby-code-wrap';

const blockOf = (part: Element): Element => part.closest('.gatsby-code-block')!;
const isWrapped = (block: Element): boolean => block.classList.contains(WRAPPED);

/** Whether the reader wants lines wrapped. */
const chosenWrap = storedChoice('wrap', 'isWrapped', (value) =>
  typeof value === 'boolean' ? value : undefined,
);

let sizes: ResizeObserver | undefined;

/** Shows each button only where a line is too long. A size also changes when a tab or a collapsed range opens, and when a font arrives. */
function onResize(entries: ResizeObserverEntry[]): void {
  for (const { target } of entries) if (!target.isConnected) sizes?.unobserve(target);
  const pres = entries.flatMap(({ target }) => (target.isConnected && target.closest('pre')) || []);
  // All are measured before any is changed, so that the page is laid out once.
  const needs = Array.from(new Set(pres), (pre) => ({
    button: blockOf(pre).querySelector<HTMLElement>(BUTTON),
    isNeeded: hasLongLine(pre, isWrapped(blockOf(pre))),
  }));
  for (const { button, isNeeded } of needs) if (button) button.hidden = !isNeeded;
}

/** One choice holds for every block with a button. Until there is one, each is as it was written. */
function applyChoice(): void {
  const chosen = chosenWrap.get();
  sizes ??= new ResizeObserver(onResize);
  for (const button of document.querySelectorAll(BUTTON)) {
    const block = blockOf(button);
    if (chosen !== undefined) block.classList.toggle(WRAPPED, chosen);
    button.setAttribute('aria-pressed', String(isWrapped(block)));
    for (const box of block.querySelectorAll('pre, pre > code')) sizes.observe(box);
  }
}

function onClick({ target }: MouseEvent): void {
  const button = closest(target, BUTTON);
  if (!button) return;
  chosenWrap.set(!isWrapped(blockOf(button)));
  // Blocks further up change their height too.
  keepInPlace(button, applyChoice);
}

export function listen(): void {
  applyChoice();
  document.addEventListener('click', onClick);
}

/** Whether a line is wider than the block, and so overflows it or has been wrapped. */
function hasLongLine(pre: Element, isWrapped: boolean): boolean {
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
