import { isInView, placePopup } from '../../render/dom/popup.js';

const FOCUSABLE = 'a[href],button:enabled,input:enabled,select,textarea,summary,[tabindex="0"]';

function onClick({ target }: MouseEvent): void {
  const open = currentNote();
  if (!(target instanceof Element) || open?.note.contains(target)) return;
  const marker = target.closest<HTMLElement>('.gatsby-code-callout');
  closeNote();
  if (marker && marker !== open?.marker) openNote(marker);
}

/** A tap on plain text is no click on iOS. */
function onPointerUp({ target }: PointerEvent): void {
  const isOutside =
    target instanceof Element && !target.closest('.gatsby-code-callout,.gatsby-code-callout-note');
  if (isOutside && getSelection()?.isCollapsed) closeNote();
}

/** For the keyboard, a note stands right after its marker. */
function onKeyDown(event: KeyboardEvent): void {
  const open = currentNote();
  if (!open) return;
  const { key, shiftKey, target } = event;
  const { marker, note } = open;
  const stops = [note, ...note.querySelectorAll(FOCUSABLE)];
  const edge = shiftKey ? stops.slice(0, 2) : stops.slice(-1);
  const isLeaving = key === 'Tab' && [marker, ...edge].includes(target as Element);
  if (!isLeaving && key !== 'Escape') return;
  marker.focus({ preventScroll: true });
  closeNote();
  // Tab goes on from the marker. Escape must not close a dialog around the block too.
  if (key === 'Escape' || shiftKey) event.preventDefault();
}

/** May be called again: a document takes the same listener only once. */
export function listen(): void {
  document.addEventListener('click', onClick);
  document.addEventListener('pointerup', onPointerUp);
  document.addEventListener('keydown', onKeyDown);
  document.addEventListener('scroll', followMarker, true);
  visualViewport?.addEventListener('resize', followMarker);
}

interface OpenNote {
  marker: HTMLElement;
  note: HTMLElement;
}

let open: OpenNote | undefined;

const currentNote = (): OpenNote | undefined => (open?.note.isConnected ? open : undefined);

function closeNote(): void {
  const closing = open;
  // First, since removing a focused element sends events.
  open = undefined;
  closing?.marker.setAttribute('aria-expanded', 'false');
  closing?.note.remove();
}

function openNote(marker: HTMLElement): void {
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
function followMarker({ target }: Event): void {
  if (!open || (target instanceof Node && open.note.contains(target))) return;
  // Not closed, as a smooth scroll to a focused marker starts with it out of view.
  if (isInView(open.marker)) place(open);
  else Object.assign(open.note.style, { opacity: 0, pointerEvents: 'none' });
}

/** The item that a marker stands for, in the list after its block or after the tabs around that. */
function listItemOf(marker: HTMLElement): Element | undefined {
  for (let node = marker.closest('.gatsby-code-block'); node; node = node.parentElement) {
    // A site's own `pre` or `ol` may have wrapped either.
    const next = node.nextElementSibling;
    const list = next instanceof HTMLOListElement ? next : next?.querySelector('ol');
    if (list) return list.querySelectorAll(':scope > li')[+marker.dataset.callout! - list.start];
  }
  return undefined;
}

/** An item's content, without what must be unique or would no longer work. */
function copyOfContent(item: Element): Node[] {
  const copy = item.cloneNode(true) as Element;
  for (const each of copy.querySelectorAll('[id]')) each.removeAttribute('id');
  for (const button of copy.querySelectorAll('.gatsby-code-header button')) button.remove();
  return Array.from(copy.childNodes);
}

/** A CSS background that hides what is under it, and looks like the one behind `element`. */
function backgroundBehind(element: Element | null): string {
  if (!element) return 'Canvas';
  const colour = getComputedStyle(element).backgroundColor;
  return `linear-gradient(${colour},${colour}),${backgroundBehind(element.parentElement)}`;
}
