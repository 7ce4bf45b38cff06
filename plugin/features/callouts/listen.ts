import { closest } from '../../render/dom/page.js';
import { Popup } from '../../render/dom/popup.js';

const MARKER = '.gatsby-code-callout';
const FOCUSABLE = 'a[href],button:enabled,input:enabled,select,textarea,summary,[tabindex="0"]';

const note = new Popup('dialog', 'gatsby-code-callout-note', (marker, isOpen) =>
  marker.setAttribute('aria-expanded', String(isOpen)),
);

export function listen(): void {
  document.addEventListener('click', onClick);
  document.addEventListener('pointerup', onPointerUp);
  document.addEventListener('keydown', onKeyDown);
}

function onClick({ target }: MouseEvent): void {
  const open = note.current;
  if (!(target instanceof Element) || open?.box.contains(target)) return;
  const marker = closest(target, MARKER);
  note.close();
  if (marker && marker !== open?.anchor) openNote(marker);
}

/** iOS sends no click for a tap on plain text. */
function onPointerUp({ target }: PointerEvent): void {
  const isOutside = !closest(target, `${MARKER},.gatsby-code-callout-note`);
  if (isOutside && getSelection()?.isCollapsed) note.close();
}

/** Makes Tab act as if the note stood right after its marker. */
function onKeyDown(event: KeyboardEvent): void {
  if (!note.current) return;
  const { key, shiftKey, target } = event;
  const { anchor: marker, box } = note.current;
  const stops = [box, ...box.querySelectorAll(FOCUSABLE)];
  const edge = shiftKey ? stops.slice(0, 2) : stops.slice(-1);
  const isLeaving = key === 'Tab' && [marker, ...edge].includes(target as Element);
  if (!isLeaving && key !== 'Escape') return;
  marker.focus({ preventScroll: true });
  note.close();
  // Tab goes on from the marker. Escape must not close a dialog around the block too.
  if (key === 'Escape' || shiftKey) event.preventDefault();
}

function openNote(marker: HTMLElement): void {
  const item = listItemOf(marker);
  if (!item) return;
  // Inside the item, it is styled as the site's prose.
  const opened = note.open(marker, item, (box) => {
    box.setAttribute('aria-label', marker.getAttribute('aria-label')!);
    box.style.background = backgroundBehind(item);
    box.append(...copyOfContent(item));
  });
  opened.focus({ preventScroll: true });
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
