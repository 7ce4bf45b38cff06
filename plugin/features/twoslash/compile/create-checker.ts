import path from 'node:path';
import type { CreateTask, Task, ThreadLimits } from '../../tasks.js';
import { failureOf } from './findings.js';
import type { Checker, CheckerSetup, CheckRequest, CheckResult, Packages } from './types.js';

export const THREAD_LIMITS = {
  milliseconds: 60_000,
  // One block may not need more. V8 collects by halfway from what is alive to this limit,
  heapMegabytes: 768,
  // so a heap this large is not just garbage.
  recycleMegabytes: 600,
  idleMilliseconds: 10_000,
} satisfies ThreadLimits;

/** Checks blocks one at a time, and loads TypeScript only for one that is not in the cache. */
export function createChecker(
  { siteDirectory, fileRoot }: CheckerSetup,
  createTask: CreateTask,
  limits: ThreadLimits = THREAD_LIMITS,
): Checker {
  /** By the packages that it loads, which may be replaced while `gatsby develop` runs. */
  const tasks = new Map<string, Task<CheckRequest, CheckResult>>();

  const taskFor = (packages: Packages): Task<CheckRequest, CheckResult> =>
    createTask({
      name: 'twoslash',
      module: 'features/twoslash/compile/check-block',
      setup: { siteDirectory, fileRoot, packages },
      cacheKey: [
        packages.twoslash.version,
        packages.typescript.version,
        path.relative(siteDirectory, fileRoot),
      ],
      outlivesClean: true,
      limits,
      progress: { title: 'Checking types in code fences', statusOf: ({ extension }) => extension },
    });

  return (request, packages, inputs) => {
    const key = JSON.stringify(packages);
    if (!tasks.has(key)) tasks.set(key, taskFor(packages));
    return tasks.get(key)!(request, inputs).catch((error: unknown) => ({
      findings: [failureOf(error)],
    }));
  };
}
