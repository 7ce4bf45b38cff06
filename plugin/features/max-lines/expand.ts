export const MORE_BUTTON = '.gatsby-code-more > button';

export const isExpanded = (block: HTMLElement): boolean => block.dataset.lines === 'all';

/** Shows all of a block's lines or only its first, and makes its button say so. */
export function setExpanded(block: HTMLElement, expanded: boolean): void {
  const button = block.querySelector<HTMLElement>(`:scope > ${MORE_BUTTON}`);
  if (!button) return;
  block.dataset.lines = expanded ? 'all' : 'first';
  const rest = block.querySelector('.gatsby-code-rest');
  // Find-in-page searches such an element. A feed would hide it, so it is not in the HTML.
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
