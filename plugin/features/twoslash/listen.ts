import { toHtml } from '../../core/view/tree.js';
import { isInView, placePopup } from '../../render/dom/popup.js';
import { docNodes, typeNodes, type TypeTable } from './type-table.js';

const POPUP = '.gatsby-code-popup';

const closest = (target: EventTarget | null, selector: string): HTMLElement | null =>
  target instanceof Element ? target.closest(selector) : null;

function onPointerOver({ target, relatedTarget, pointerType, buttons }: PointerEvent): void {
  // A finger is over a word at the start of a scroll, and a pressed button is selecting.
  if (pointerType === 'touch' || buttons) return;
  const word = closest(target, WORD);
  if (closest(target, POPUP)) keepPopup();
  else if (word && word !== closest(relatedTarget, WORD)) openPopup(word);
}

function onPointerOut({ target, relatedTarget, pointerType }: PointerEvent): void {
  const left = closest(target, `${WORD},${POPUP}`);
  if (left && pointerType !== 'touch' && left !== closest(relatedTarget, `${WORD},${POPUP}`)) {
    closePopupSoon();
  }
}

function onPointerDown({ target }: PointerEvent): void {
  if (!closest(target, POPUP)) closePopup();
}

function onPointerUp({ target, pointerType }: PointerEvent): void {
  const word = closest(target, WORD);
  if (word && (pointerType === 'touch' || getSelection()?.isCollapsed)) openPopup(word);
}

function onFocusIn({ target }: FocusEvent): void {
  const word = closest(target, WORD);
  if (!word) return;
  moveTabStop(word);
  // A press gives focus too, but may be the start of a selection.
  if (!word.matches(':active')) openPopup(word);
}

function onFocusOut({ target, relatedTarget }: FocusEvent): void {
  const isOpen = closest(target, `${WORD}[aria-describedby]`);
  if (isOpen && !closest(relatedTarget, POPUP)) closePopup();
}

function onKeyDown(event: KeyboardEvent): void {
  const { key, target, altKey, ctrlKey, metaKey, shiftKey } = event;
  // An Escape that closes the popup must not close a dialog around it too.
  if (key === 'Escape' && closePopup()) return event.preventDefault();
  const word = closest(target, WORD);
  if (!word || word !== target || altKey || ctrlKey || metaKey || shiftKey) return;
  const next = key === 'Enter' ? word : wordAfterKey(word, key);
  if (!next) return;
  event.preventDefault();
  next.focus();
  next.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  openPopup(next);
}

/** May be called again: a document takes the same listener only once. */
export function listen(): void {
  document.addEventListener('pointerover', onPointerOver);
  document.addEventListener('pointerout', onPointerOut);
  document.addEventListener('pointerdown', onPointerDown);
  document.addEventListener('pointerup', onPointerUp);
  document.addEventListener('focusin', onFocusIn);
  document.addEventListener('focusout', onFocusOut);
  document.addEventListener('keydown', onKeyDown);
  document.addEventListener('scroll', followWord, true);
  visualViewport?.addEventListener('resize', followWord);
}

/** Time for a pointer to cross from a word to its popup. */
const LINGER_MILLISECONDS = 200;

let open: { word: HTMLElement; popup: HTMLElement } | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

const keepPopup = (): void => clearTimeout(timer);

/** Says whether one was open. */
function closePopup(): boolean {
  const wasOpen = open?.popup.isConnected === true;
  keepPopup();
  open?.word.removeAttribute('aria-describedby');
  open?.popup.remove();
  open = undefined;
  return wasOpen;
}

/** The popup of a word that the keyboard is on stays. */
function closePopupSoon(): void {
  keepPopup();
  if (!open?.word.matches(':focus-visible')) timer = setTimeout(closePopup, LINGER_MILLISECONDS);
}

function openPopup(word: HTMLElement): void {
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
function followWord({ target }: Event): void {
  if (!open || target === open.popup) return;
  const { word, popup } = open;
  if (!word.isConnected) return void closePopup();
  // Hidden and not closed, as a smooth scroll to a focused word starts with it out of view.
  if (isInView(word)) placePopup(popup, word);
  else popup.style.visibility = 'hidden';
}

const WORD = '.gatsby-code-block .gatsby-code-hover';

const wordsBeside = (word: Element): HTMLElement[] =>
  Array.from(word.closest('pre')!.querySelectorAll<HTMLElement>(WORD));

/** A block's words share one tab stop, which follows the focus. */
function moveTabStop(word: HTMLElement): void {
  for (const each of wordsBeside(word)) each.tabIndex = each === word ? 0 : -1;
}

/** The word that a key leads to from another; `undefined` for a key that means nothing here. */
function wordAfterKey(word: HTMLElement, key: string): HTMLElement | undefined {
  const words = wordsBeside(word).filter(
    (each) => each.offsetParent && !each.closest('pre details:not([open]), pre [hidden]'),
  );
  const lineOf = (each: Element | undefined): unknown => each?.closest('.token-line');
  const index = words.indexOf(word);
  const firstInLine = (of: Element | undefined): number =>
    words.findIndex((each) => lineOf(each) === lineOf(of));

  const targets: Record<string, () => HTMLElement | undefined> = {
    ArrowLeft: () => words[index - 1],
    ArrowRight: () => words[index + 1],
    ArrowUp: () => words[firstInLine(words[firstInLine(word) - 1])],
    ArrowDown: () => words.slice(index).find((each) => lineOf(each) !== lineOf(word)),
    Home: () => words[0],
    End: () => words.at(-1),
  };
  return targets[key]?.();
}
