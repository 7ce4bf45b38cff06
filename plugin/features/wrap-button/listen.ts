import { keepInPlace } from '../../render/dom/keep-in-place.js';
import { chooseWrap, chosenWrap } from './chosen-wrap.js';
import { hasLongLine } from './has-long-line.js';

const BUTTON = '.gatsby-code-wrap-button';
const WRAPPED = 'gatsby-code-wrap';

const blockOf = (part: Element): Element => part.closest('.gatsby-code-block')!;
const isWrapped = (block: Element): boolean => block.classList.contains(WRAPPED);

let sizes: ResizeObserver | undefined;

/** A size also changes when a tab or a collapsed range opens, and when a font arrives. */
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
  const chosen = chosenWrap();
  sizes ??= new ResizeObserver(onResize);
  for (const button of document.querySelectorAll(BUTTON)) {
    const block = blockOf(button);
    if (chosen !== undefined) block.classList.toggle(WRAPPED, chosen);
    button.setAttribute('aria-pressed', String(isWrapped(block)));
    for (const box of block.querySelectorAll('pre, pre > code')) sizes.observe(box);
  }
}

function onClick({ target }: MouseEvent): void {
  const button = target instanceof Element ? target.closest(BUTTON) : null;
  if (!button) return;
  chooseWrap(!isWrapped(blockOf(button)));
  // Blocks further up change their height too.
  keepInPlace(button, applyChoice);
}

/** May be called again: a document takes the same listener only once. */
export function listen(): void {
  applyChoice();
  document.addEventListener('click', onClick);
}
