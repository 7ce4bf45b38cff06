/** Pixels between a popup and the edge of the screen. */
const MARGIN = 8;

/** Puts a popup above its word, or below where that has more room, and always within the screen. */
export function placePopup(popup: HTMLElement, word: Element): void {
  // The part of the page that shows, which a pinch makes smaller than the window.
  const { offsetLeft, offsetTop, width, height } = visualViewport!;
  const { left, top, bottom } = word.getBoundingClientRect();
  const above = top - offsetTop - MARGIN;
  const below = offsetTop + height - bottom - MARGIN;
  const { style, scrollTop } = popup;

  style.cssText = `left:0;top:0;--_room:${width - 2 * MARGIN}px`;
  const isAbove = popup.offsetHeight <= above || above > below;
  style.maxHeight = `${Math.min(isAbove ? above : below, height - 2 * MARGIN)}px`;

  // Outside the top layer, a transformed ancestor moves the origin.
  const box = popup.getBoundingClientRect();
  const within = (wanted: number, start: number, room: number): number =>
    Math.max(Math.min(wanted, start + room - MARGIN), start + MARGIN);
  style.left = `${within(left, offsetLeft, width - box.width) - box.left}px`;
  style.top = `${within(isAbove ? top - box.height : bottom, offsetTop, height - box.height) - box.top}px`;
  popup.scrollTop = scrollTop;
}

/** Whether any of a word is on the screen, and within its block's scroll area. */
export function isInView(word: Element): boolean {
  const { left, right, top, bottom } = word.getBoundingClientRect();
  const area = word.closest('pre')!.getBoundingClientRect();
  return (
    right > area.left &&
    left < area.right &&
    bottom > Math.max(area.top, 0) &&
    top < Math.min(area.bottom, innerHeight)
  );
}
