import { createContext, Script } from 'node:vm';

/** A backstop for a regex or grammar that backtracks without end; a real block takes a millisecond. */
export const TIME_LIMIT_SECONDS = 5;

const SHARED_MILLISECONDS = 100;

const context = createContext({ work: undefined });
const callWork = new Script('work()');

/** Throws when `work` takes too long. Unlike a timer, this also stops a regular expression. */
export function withTimeLimit<Result>(work: () => Result): Result {
  context.work = work;
  try {
    return callWork.runInContext(context, { timeout: TIME_LIMIT_SECONDS * 1000 }) as Result;
  } finally {
    context.work = undefined;
  }
}

/** Maps items, each under the limit. They share a watch, as starting one costs more than most items. */
export function mapWithTimeLimit<Item, Result>(
  items: readonly Item[],
  work: (item: Item) => Result,
  recover: (item: Item, error: unknown) => Result,
): Result[] {
  const results: Result[] = [];
  while (results.length < items.length) {
    const start = performance.now();
    try {
      withTimeLimit(() => {
        // Only an item that starts early in a watch has all of its time.
        do results.push(work(items[results.length]!));
        while (results.length < items.length && performance.now() - start < SHARED_MILLISECONDS);
      });
    } catch (error) {
      if (results.length < items.length) results.push(recover(items[results.length]!, error));
    }
  }
  return results;
}

export function isTimeOut(error: unknown): boolean {
  return (error as { code?: string } | undefined)?.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
}
