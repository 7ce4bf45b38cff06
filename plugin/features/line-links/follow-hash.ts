import { findLinked, markLines, showLines } from './linked-lines.js';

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
