import { toHtml } from '../../core/view/html.js';
import { isInView, placePopup } from '../../render/dom/popup.js';
import { docNodes, typeNodes } from './type-nodes.js';
import type { TypeTable } from './types.js';

/** Time for a pointer to cross from a word to its popup. */
const LINGER_MILLISECONDS = 200;

let open: { word: HTMLElement; popup: HTMLElement } | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

export const keepPopup = (): void => clearTimeout(timer);

/** Says whether one was open. */
export function closePopup(): boolean {
  const wasOpen = open?.popup.isConnected === true;
  keepPopup();
  open?.word.removeAttribute('aria-describedby');
  open?.popup.remove();
  open = undefined;
  return wasOpen;
}

/** The popup of a word that the keyboard is on stays. */
export function closePopupSoon(): void {
  keepPopup();
  if (!open?.word.matches(':focus-visible')) timer = setTimeout(closePopup, LINGER_MILLISECONDS);
}

export function openPopup(word: HTMLElement): void {
  if (open?.word === word) return keepPopup();
  closePopup();
  const area = word.closest('pre');
  const json = area?.querySelector<HTMLElement>('[data-types]')?.dataset.types;
  if (!area || !json) return;
  const table = JSON.parse(json) as TypeTable;
  const index = Number(word.dataset.type);

  const popup = document.createElement('div');
  popup.id = 'gatsby-code-popup';
  popup.className = 'gatsby-code-floating gatsby-code-popup';
  popup.tabIndex = -1;
  popup.setAttribute('role', 'tooltip');
  popup.innerHTML = [...typeNodes(table, index), ...docNodes(table, index)].map(toHtml).join('');
  // Beside the code, for its colours; in the top layer, so that nothing clips or covers it.
  area.append(popup);
  popup.popover = 'manual';
  popup.showPopover?.();
  word.setAttribute('aria-describedby', popup.id);
  open = { word, popup };
  placePopup(popup, word);
}

/** Keeps the popup at its word while the page or the code moves. */
export function followWord({ target }: Event): void {
  if (!open || target === open.popup) return;
  const { word, popup } = open;
  if (!word.isConnected) return void closePopup();
  // Hidden and not closed, as a smooth scroll to a focused word starts with it out of view.
  if (isInView(word)) placePopup(popup, word);
  else popup.style.visibility = 'hidden';
}
