import { closeNote, currentNote, followMarker, openNote } from './note.js';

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
