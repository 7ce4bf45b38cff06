import { mkdir } from 'node:fs/promises';
import path from 'node:path';
import { digest, readEntry, writeEntry } from '../../../compiler/cache.js';
import { packageVersion } from '../../../compiler/package.js';
import { findPeer, peerAdvice, peerDirectories } from '../../../compiler/peers.js';
import { CheckerThread, THREAD_LIMITS } from './checker-thread.js';
import { failureOf } from './findings.js';
import { areCurrent, filesOf } from './inputs.js';
import type { Checker, CheckerSetup, CheckProgress, CheckResult, Packages } from './types.js';

const ENTRY_VERSION = 1;
/** A post's next block comes within this time, and so joins the same progress bar. */
const PROGRESS_LINGER_MILLISECONDS = 300;

/** Checks blocks one at a time, and loads the compiler only for one that is not in the cache. */
export function createChecker(
  setup: CheckerSetup,
  progress: CheckProgress,
  limits = THREAD_LIMITS,
): Checker {
  let checker: Checker | undefined;
  return async (request) => {
    if (!checker) {
      const directories = peerDirectories(setup.siteDirectory);
      const packages = {
        twoslash: findPeer('twoslash', directories),
        typescript: findPeer('typescript', directories),
      };
      const advice = peerAdvice('A fence with `twoslash`', packages);
      if (advice) return { advice: `${advice} Until then it is shown as written, without types.` };
      checker = cachingChecker(setup, packages as Packages, progress, limits);
    }
    return checker(request);
  };
}

function cachingChecker(
  { siteDirectory, fileRoot, cacheDirectory }: CheckerSetup,
  packages: Packages,
  progress: CheckProgress,
  limits: typeof THREAD_LIMITS,
): Checker {
  const setup = { siteDirectory, fileRoot, cacheDirectory };
  const thread = new CheckerThread({ setup, packages }, limits);
  const versions = [packageVersion, packages.twoslash.version, packages.typescript.version];
  const manifests = Object.values(packages).map((each) =>
    path.join(each.directory, 'package.json'),
  );
  /** Not stored, as the next build may do better. In this one, a post's two bundles must agree. */
  const failures = new Map<string, CheckResult>();
  let queue: Promise<unknown> = Promise.resolve();

  const known = (file: string): CheckResult | undefined => {
    const entry = failures.get(file) ?? readEntry<CheckResult>(file, ENTRY_VERSION);
    return entry?.inputs && areCurrent(entry.inputs, siteDirectory) ? entry : undefined;
  };

  return async (request) => {
    const key = digest(JSON.stringify([versions, path.relative(siteDirectory, fileRoot), request]));
    const file = path.join(cacheDirectory, 'twoslash', `${key}.json`);
    const run = async (): Promise<CheckResult> => {
      // First, as this may create a `node_modules` that the compiler would note as missing.
      await mkdir(path.dirname(file), { recursive: true }).catch(() => undefined);
      try {
        const result = await thread.run(request);
        writeEntry(file, ENTRY_VERSION, result);
        return result;
      } catch (error) {
        failures.set(file, { findings: [failureOf(error)], inputs: {} });
        return failures.get(file)!;
      }
    };

    let result = known(file);
    if (!result) {
      const done = progress({ language: request.extension });
      // While it waits, an equal block or another process may do the work.
      const turn = queue.then(() => known(file) ?? run());
      queue = turn;
      result = await turn;
      setTimeout(done, PROGRESS_LINGER_MILLISECONDS);
    }
    const { annotated, findings, inputs } = result;
    return { annotated, findings, files: [...manifests, ...filesOf(inputs, siteDirectory)] };
  };
}
