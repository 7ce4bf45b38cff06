import { toHtml } from '../../core/view/tree.js';
import { closest } from '../../render/dom/page.js';
import { Popup } from '../../render/dom/popup.js';
import { docNodes, typeNodes, type TypeTable } from './type-table.js';

const WORD = '.gatsby-code-block .gatsby-code-hover';
const POPUP = '.gatsby-code-popup';
const POPUP_ID = 'gatsby-code-popup';
/** Time for a pointer to cross from a word to its popup. */
const LINGER_MILLISECONDS = 200;

const popup = new Popup('tooltip', 'gatsby-code-popup', (word, isOpen) =>
  isOpen
    ? word.setAttribute('aria-describedby', POPUP_ID)
    : word.removeAttribute('aria-describedby'),
);
let closingTimer: ReturnType<typeof setTimeout> | undefined;

function onPointerOver({ target, relatedTarget, pointerType, buttons }: PointerEvent): void {
  // A touch may be the start of a scroll, and a pressed button means that the reader is selecting.
  if (pointerType === 'touch' || buttons) return;
  const word = closest(target, WORD);
  if (closest(target, POPUP)) clearTimeout(closingTimer);
  else if (word && word !== closest(relatedTarget, WORD)) openPopup(word);
}

function onPointerOut({ target, relatedTarget, pointerType }: PointerEvent): void {
  const left = closest(target, `${WORD},${POPUP}`);
  if (left && pointerType !== 'touch' && left !== closest(relatedTarget, `${WORD},${POPUP}`)) {
    closePopupSoon();
  }
}

function onPointerDown({ target }: PointerEvent): void {
  if (!closest(target, POPUP)) popup.close();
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
  if (isOpen && !closest(relatedTarget, POPUP)) popup.close();
}

function onKeyDown(event: KeyboardEvent): void {
  const { key, target, altKey, ctrlKey, metaKey, shiftKey } = event;
  // An Escape that closes the popup must not close a dialog around it too.
  if (key === 'Escape' && popup.current) {
    popup.close();
    return event.preventDefault();
  }
  const word = closest(target, WORD);
  if (!word || word !== target || altKey || ctrlKey || metaKey || shiftKey) return;
  const next = key === 'Enter' ? word : wordAfterKey(word, key);
  if (!next) return;
  event.preventDefault();
  next.focus();
  next.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  openPopup(next);
}

export function listen(): void {
  document.addEventListener('pointerover', onPointerOver);
  document.addEventListener('pointerout', onPointerOut);
  document.addEventListener('pointerdown', onPointerDown);
  document.addEventListener('pointerup', onPointerUp);
  document.addEventListener('focusin', onFocusIn);
  document.addEventListener('focusout', onFocusOut);
  document.addEventListener('keydown', onKeyDown);
}

/** Leaves open the popup of a word that the keyboard is on. */
function closePopupSoon(): void {
  clearTimeout(closingTimer);
  if (popup.current?.anchor.matches(':focus-visible')) return;
  closingTimer = setTimeout(() => popup.close(), LINGER_MILLISECONDS);
}

function openPopup(word: HTMLElement): void {
  clearTimeout(closingTimer);
  const area = word.closest('pre');
  const json = area?.querySelector<HTMLElement>('[data-types]')?.dataset.types;
  if (!area || !json || popup.current?.anchor === word) return;
  const table = JSON.parse(json) as TypeTable;
  const index = Number(word.dataset.type);
  // Inside the `pre`, it has the code's colours.
  popup.open(word, area, (box) => {
    box.id = POPUP_ID;
    box.innerHTML = [...typeNodes(table, index), ...docNodes(table, index)].map(toHtml).join('');
  });
}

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
