import { closePopup, closePopupSoon, followWord, keepPopup, openPopup } from './popup.js';
import { moveTabStop, WORD, wordAfterKey } from './word-keys.js';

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
