import { expandFor } from '../max-lines/listen.js';
import { rangesIn, type LineRange } from './fragment.js';

interface Linked extends LineRange {
  block: HTMLElement;
  /** None if the block has no such lines, or is an editor. */
  lines: Element[];
}

/** The number that a line shows, which ends its id. */
export const numberOf = (line: Element): number => Number(/\d+$/.exec(line.id)?.[0]);

/** What the page's hash leads to. */
export function findLinked(): Linked | undefined {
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
const PATIENCE_MILLISECONDS = 2000;

/** The visit whose lines have been shown. A later render must not pull the reader back to them. */
let followed: string | undefined;
/** Where blocks last mounted. The address changes while Gatsby still shows the page before. */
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

/** After Gatsby's own scrolling, and after all the blocks of a page have their heights. */
export function followSoon(): void {
  cancelAnimationFrame(frame);
  frame = requestAnimationFrame(follow);
}

export function followAfterMount(): void {
  mountedPath = location.pathname;
  followSoon();
}

export function followAgain(): void {
  followed = undefined;
  followSoon();
}

/** For a link within the page: no `hashchange` tells of Gatsby's `Link`, or of the same hash again. */
export function followOnArrival(
  hash: string,
  deadline = performance.now() + PATIENCE_MILLISECONDS,
): void {
  if (location.hash === hash) followAgain();
  else if (performance.now() < deadline) setTimeout(followOnArrival, 50, hash, deadline);
}

/** Marks lines that the reader is looking at, so with no scrolling and no entry in the history. */
export function replaceHash(hash: string): void {
  history.replaceState(history.state, '', location.pathname + location.search + hash);
  followed = currentVisit();
  markLines(findLinked()?.lines);
}
