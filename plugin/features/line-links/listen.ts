import { expandFor } from '../max-lines/listen.js';
import { fragmentOf } from './fragment.js';
import {
  findLinked,
  followAfterMount,
  followAgain,
  followOnArrival,
  followSoon,
  numberOf,
  replaceHash,
} from './linked-lines.js';

const LINK = '.gatsby-code-line-link';

/** The line last chosen without Shift, from which a range extends. */
let start: number | undefined;

function choose(link: Element, extendsRange: boolean): void {
  const block = link.closest('.gatsby-code-block')!;
  const number = numberOf(link.parentElement!);
  const linked = findLinked();
  if (!extendsRange || linked?.block !== block) start = number;
  else if (start !== linked.last) start = linked.first;
  replaceHash(fragmentOf(block.id, start, number));
}

function onClick(event: MouseEvent): void {
  const link = event.target instanceof Element && event.target.closest('a');
  if (!link || event.ctrlKey || event.metaKey || event.altKey) return;
  if (link.matches(LINK)) {
    event.preventDefault();
    choose(link, event.shiftKey);
  } else if (link.pathname === location.pathname) {
    followOnArrival(link.hash);
  }
}

function moveTo(link: HTMLElement | undefined): void {
  expandFor(link);
  link?.focus();
}

function onKeyDown(event: KeyboardEvent): void {
  const { target, key } = event;
  if (!(target instanceof HTMLElement && target.matches(LINK))) return;
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const links = Array.from(target.closest('pre')!.querySelectorAll<HTMLElement>(LINK)).filter(
    (link) => !link.closest('details:not([open])'),
  );
  const index = links.indexOf(target);
  const moves: Record<string, number> = {
    ArrowUp: index - 1,
    ArrowDown: index + 1,
    Home: 0,
    End: links.length - 1,
  };
  if (key === 'Enter') choose(target, event.shiftKey);
  else if (key in moves) moveTo(links[moves[key]!]);
  else return;
  event.preventDefault();
}

/** May be called again: a document takes the same listener only once. */
export function listen(): void {
  // From here on the script marks lines. `:target` does not follow `replaceState`.
  for (const block of document.querySelectorAll('.gatsby-code-block[id]')) {
    block.setAttribute('data-marks-lines', '');
  }
  document.addEventListener('click', onClick);
  document.addEventListener('keydown', onKeyDown);
  addEventListener('hashchange', followAgain);
  addEventListener('popstate', followAgain);
  // The one event for Gatsby's `navigate()`, in the browsers that have it.
  (window as { navigation?: EventTarget }).navigation?.addEventListener(
    'currententrychange',
    followSoon,
  );
  followAfterMount();
}
