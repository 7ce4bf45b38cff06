import { createContext, Script } from 'node:vm';

/** A backstop for a regex or grammar that backtracks without end; a real block takes a millisecond. */
export const TIME_LIMIT_SECONDS = 5;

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

export function isTimeOut(error: unknown): boolean {
  return (error as { code?: string } | undefined)?.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
}
