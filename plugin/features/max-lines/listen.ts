import { closest, keepInPlace } from '../../render/dom/page.js';

const BLOCK = '.gatsby-code-max-lines';
const MORE_BUTTON = '.gatsby-code-more > button';

const isExpanded = (block: HTMLElement): boolean => block.dataset.lines === 'all';

function onClick({ target }: MouseEvent): void {
  const button = closest(target, MORE_BUTTON);
  const block = button?.closest<HTMLElement>(BLOCK);
  if (!button || !block) return;
  if (!isExpanded(block)) return keepInPlace(block, () => setExpanded(block, true));
  // A long block that closes would leave the reader far below it.
  if (block.getBoundingClientRect().top < 0) keepInPlace(button, () => setExpanded(block, false));
  else setExpanded(block, false);
}

/** Without `until-found` the lines are only clipped, so a search or the focus can scroll to them. */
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

export function listen(): void {
  for (const block of document.querySelectorAll<HTMLElement>(BLOCK)) {
    if (!block.dataset.lines) expandIfScrolled(block.querySelector('pre')!);
    setExpanded(block, isExpanded(block));
  }
  document.addEventListener('click', onClick);
  document.addEventListener('beforematch', onFound);
  document.addEventListener('scroll', onScroll, true);
}

/** Shows all of a block's lines or only its first, and makes its button say so. */
function setExpanded(block: HTMLElement, expanded: boolean): void {
  const button = block.querySelector<HTMLElement>(`:scope > ${MORE_BUTTON}`);
  if (!button) return;
  block.dataset.lines = expanded ? 'all' : 'first';
  const rest = block.querySelector('.gatsby-code-rest');
  // Find-in-page searches what is hidden `until-found`. In the HTML, that would hide it in feeds.
  if (!expanded && 'onbeforematch' in block) rest?.setAttribute('hidden', 'until-found');
  else rest?.removeAttribute('hidden');

  if (button.getAttribute('aria-expanded') === String(expanded)) return;
  button.hidden = false;
  button.setAttribute('aria-expanded', String(expanded));
  button.textContent = button.dataset[expanded ? 'fewer' : 'all']!;
}

/** Shows all of a block's lines if `part` is among those that `maxLines` holds back. */
export function expandFor(part: Element | undefined): void {
  const block = part?.closest('.gatsby-code-rest')?.closest<HTMLElement>('.gatsby-code-block');
  if (block) setExpanded(block, true);
}
