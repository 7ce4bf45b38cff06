import { isInView, placePopup } from '../../render/dom/popup.js';
import { backgroundBehind, copyOfContent, listItemOf } from './list-item.js';

export interface OpenNote {
  marker: HTMLElement;
  note: HTMLElement;
}

let open: OpenNote | undefined;

export const currentNote = (): OpenNote | undefined => (open?.note.isConnected ? open : undefined);

export function closeNote(): void {
  const closing = open;
  // First, since removing a focused element sends events.
  open = undefined;
  closing?.marker.setAttribute('aria-expanded', 'false');
  closing?.note.remove();
}

export function openNote(marker: HTMLElement): void {
  const item = listItemOf(marker);
  if (!item) return;
  const note = document.createElement('div');
  note.className = 'gatsby-code-floating gatsby-code-callout-note';
  note.tabIndex = -1;
  note.setAttribute('role', 'dialog');
  note.setAttribute('aria-label', marker.getAttribute('aria-label')!);
  note.append(...copyOfContent(item));
  // In the item, to be styled as the site's prose; in the top layer, so that nothing clips it.
  item.append(note);
  note.popover = 'manual';
  note.showPopover?.();
  marker.setAttribute('aria-expanded', 'true');
  open = { marker, note };
  place(open);
  note.focus({ preventScroll: true });
}

function place({ marker, note }: OpenNote): void {
  placePopup(note, marker);
  note.style.background = backgroundBehind(note.parentElement);
}

/** Keeps the note at its marker while the page or the code moves. */
export function followMarker({ target }: Event): void {
  if (!open || (target instanceof Node && open.note.contains(target))) return;
  // Not closed, as a smooth scroll to a focused marker starts with it out of view.
  if (isInView(open.marker)) place(open);
  else Object.assign(open.note.style, { opacity: 0, pointerEvents: 'none' });
}
