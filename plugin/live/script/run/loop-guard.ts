export const LOOP_MILLISECONDS = 1000;

export const stoppedLoop = (line: number): Error =>
  Object.assign(new RangeError('A loop ran for more than a second, and was stopped.'), {
    loc: { line },
  });

/**
 * Gives the function that every loop calls in each round. It throws from loops that keep the page from
 * its next task for too long, and from all once `isStale`.
 */
export function createLoopGuard(isStale: () => boolean): (line: number) => void {
  let deadline: number | undefined;
  return (line) => {
    if (deadline === undefined) {
      deadline = Date.now() + LOOP_MILLISECONDS;
      setTimeout(() => (deadline = undefined));
    }
    if (Date.now() > deadline || isStale()) throw stoppedLoop(line);
  };
}
