/* Keeps the page's hash and a block's marked lines in step, in both directions. */
import { closest } from '../../render/dom/page.js';
import { expandFor } from '../max-lines/listen.js';
import { fragmentOf, rangesIn, type LineRange } from './fragment.js';

interface Linked extends LineRange {
  block: HTMLElement;
  /** None if the block has no such lines, or is an editor. */
  lines: Element[];
}

/** The number that a line shows, which ends its id. */
const numberOf = (line: Element): number => Number(/\d+$/.exec(line.id)?.[0]);

/** What the page's hash leads to. */
function findLinked(): Linked | undefined {
  // Not `getElementById`, since a heading may well have a block's id.
  const blocks = Array.from(document.querySelectorAll<HTMLElement>('.gatsby-code-block[id]'));
  for (const range of rangesIn(location.hash)) {
    const block = blocks.find(({ id }) => id === range.id);
    if (!block) continue;
    const lines = Array.from(block.querySelectorAll(':scope > pre .token-line[id]')).filter(
      (line) => range.first <= numberOf(line) && numberOf(line) <= range.last,
    );
    return { ...range, block, lines };
  }
  return undefined;
}

function markLines(lines: readonly Element[] = []): void {
  for (const line of document.querySelectorAll('.token-line[data-linked]')) {
    line.removeAttribute('data-linked');
  }
  for (const line of lines) line.setAttribute('data-linked', '');
}

/** Opens whatever hides the lines, and scrolls to the first as a browser does to any id. */
function showLines({ block, lines }: Linked): void {
  for (const line of lines) line.closest('details')?.setAttribute('open', '');
  expandFor(lines.at(-1));
  for (let around = block.parentElement; around; around = around.parentElement) {
    if (around instanceof HTMLDetailsElement) around.open = true;
    // A tab opens as it does for find-in-page, which leaves the reader's choice alone.
    if (around.matches('.gatsby-code-tabs > [data-inactive]')) {
      around.dispatchEvent(new Event('beforematch', { bubbles: true }));
    }
  }
  (lines[0] ?? block).scrollIntoView();
}

/** How long Gatsby may take to put the hash of a `Link` into the address. */
const MAX_WAIT_MILLISECONDS = 2000;

/** The visit whose lines have been shown. A later render must not pull the reader back to them. */
let followed: string | undefined;
/** The path at which blocks last mounted. Gatsby changes the address before it changes the page. */
let mountedPath: string | undefined;
let frame = 0;

const currentVisit = (): string =>
  `${location.href} ${(history.state as { key?: string } | null)?.key}`;

function follow(): void {
  if (location.pathname !== mountedPath) return;
  const linked = findLinked();
  markLines(linked?.lines);
  if (linked && followed !== currentVisit()) showLines(linked);
  followed = linked && currentVisit();
}

/** Waits a frame, for Gatsby's own scrolling and for all of the page's blocks to be laid out. */
function followSoon(): void {
  cancelAnimationFrame(frame);
  frame = requestAnimationFrame(follow);
}

function followAfterMount(): void {
  mountedPath = location.pathname;
  followSoon();
}

function followAgain(): void {
  followed = undefined;
  followSoon();
}

/** Polls for a clicked link's hash: no `hashchange` is sent for Gatsby's `Link`, or for the same hash. */
function followOnArrival(hash: string, deadline = performance.now() + MAX_WAIT_MILLISECONDS): void {
  if (location.hash === hash) followAgain();
  else if (performance.now() < deadline) setTimeout(followOnArrival, 50, hash, deadline);
}

/** Marks lines that the reader is looking at, so with no scrolling and no entry in the history. */
function replaceHash(hash: string): void {
  history.replaceState(history.state, '', location.pathname + location.search + hash);
  followed = currentVisit();
  markLines(findLinked()?.lines);
}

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
  const link = closest(event.target, 'a') as HTMLAnchorElement | null;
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

export function listen(): void {
  // Switches off the CSS that marks `:target`, which does not follow `replaceState`.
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
