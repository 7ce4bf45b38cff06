import { keepInPlace } from '../../render/dom/keep-in-place.js';
import { expandFor, isExpanded, MORE_BUTTON, setExpanded } from './expand.js';

const BLOCK = '.gatsby-code-max-lines';

function onClick({ target }: MouseEvent): void {
  const button = target instanceof Element ? target.closest(MORE_BUTTON) : null;
  const block = button?.closest<HTMLElement>(BLOCK);
  if (!button || !block) return;
  if (!isExpanded(block)) return keepInPlace(block, () => setExpanded(block, true));
  // A long block that closes would leave the reader far below it.
  if (block.getBoundingClientRect().top < 0) keepInPlace(button, () => setExpanded(block, false));
  else setExpanded(block, false);
}

/** Lines that are clipped, and not hidden, open when a search or the focus scrolls to them. */
function expandIfScrolled(pre: Element): void {
  if (pre.scrollTop > 0) {
    keepInPlace(pre.firstElementChild!, () => setExpanded(pre.parentElement!, true));
  }
}

const onFound = ({ target }: Event): void => expandFor(target as Element);

function onScroll({ target }: Event): void {
  if (target instanceof Element && target.matches(`${BLOCK}[data-lines=first] > pre`)) {
    expandIfScrolled(target);
  }
}

/** May be called again: a block keeps its state, and a document takes a listener only once. */
export function listen(): void {
  for (const block of document.querySelectorAll<HTMLElement>(BLOCK)) {
    if (!block.dataset.lines) expandIfScrolled(block.querySelector('pre')!);
    setExpanded(block, isExpanded(block));
  }
  document.addEventListener('click', onClick);
  document.addEventListener('beforematch', onFound);
  document.addEventListener('scroll', onScroll, true);
}
