import { createContext, Script } from 'node:vm';

const context = createContext({ work: undefined });
const callWork = new Script('work()');

/** Throws when `work` takes too long. Unlike a timer, this also stops a regular expression. */
export function withTimeLimit<Result>(milliseconds: number, work: () => Result): Result {
  context.work = work;
  try {
    return callWork.runInContext(context, { timeout: milliseconds }) as Result;
  } finally {
    context.work = undefined;
  }
}

export function isTimeOut(error: unknown): boolean {
  return (error as { code?: string } | undefined)?.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
}
