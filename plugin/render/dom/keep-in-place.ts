/** Makes a change to the page's layout, and scrolls so that `anchor` stays where the reader saw it. */
export function keepInPlace(anchor: Element, change: () => void): void {
  const { top } = anchor.getBoundingClientRect();
  change();
  const moved = anchor.getBoundingClientRect().top - top;
  // Even a scroll by nothing would end a smooth one that is under way.
  if (moved) scrollBy({ top: moved, behavior: 'instant' });
}
