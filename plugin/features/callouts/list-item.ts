/** The item that a marker stands for, in the list after its block or after the tabs around that. */
export function listItemOf(marker: HTMLElement): Element | undefined {
  for (let node = marker.closest('.gatsby-code-block'); node; node = node.parentElement) {
    // A site's own `pre` or `ol` may have wrapped either.
    const next = node.nextElementSibling;
    const list = next instanceof HTMLOListElement ? next : next?.querySelector('ol');
    if (list) return list.querySelectorAll(':scope > li')[+marker.dataset.callout! - list.start];
  }
  return undefined;
}

/** An item's content, without what must be unique or would no longer work. */
export function copyOfContent(item: Element): Node[] {
  const copy = item.cloneNode(true) as Element;
  for (const each of copy.querySelectorAll('[id]')) each.removeAttribute('id');
  for (const button of copy.querySelectorAll('.gatsby-code-header button')) button.remove();
  return Array.from(copy.childNodes);
}

/** A CSS background that hides what is under it, and looks like the one behind `element`. */
export function backgroundBehind(element: Element | null): string {
  if (!element) return 'Canvas';
  const colour = getComputedStyle(element).backgroundColor;
  return `linear-gradient(${colour},${colour}),${backgroundBehind(element.parentElement)}`;
}
