/*
 * A query that lists a site's posts asks for all of them at once, and the transformer would keep each
 * one's trees and HTML in memory until the last is done. The engine for deferred pages bundles
 * this file.
 */

/** Time enough for the transformer to write a post to its cache, and less than a compile takes. */
export const PATIENCE_MILLISECONDS = 10;

/** Works on one post at a time, but does not let a post that waits, as for images, hold up the rest. */
export function createPostQueue(): (postId: string, work: () => unknown) => Promise<unknown> {
  let lastTurn: Promise<unknown> = Promise.resolve();
  /** Of the turns that have not ended. A post's fields share a turn, as they share its tree. */
  const starts = new Map<string, Promise<unknown>>();
  return (postId, work) => {
    const start = starts.get(postId) ?? lastTurn;
    const result = start.then(work);
    if (!starts.has(postId)) {
      starts.set(postId, start);
      lastTurn = start.then(() => settledOrWaiting(result)).then(() => starts.delete(postId));
    }
    return result;
  };
}

function settledOrWaiting(work: Promise<unknown>): Promise<void> {
  return new Promise((resolve) => {
    let timer: NodeJS.Timeout | undefined;
    // Only once the work first lets go of the thread, or parsing and compiling would count as waiting.
    const immediate = setImmediate(() => (timer = setTimeout(resolve, PATIENCE_MILLISECONDS)));
    const end = (): void => {
      clearImmediate(immediate);
      clearTimeout(timer);
      resolve();
    };
    work.then(end, end);
  });
}
