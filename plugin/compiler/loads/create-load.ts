import path from 'node:path';
import type { FenceSource } from '../../render/custom-fences/types.js';
import { digest, digestOfFiles, readEntry, writeEntry } from '../cache.js';
import { LoadThread } from './load-thread.js';
import type { LoadOutcome, LoadProgress, LoadSetup } from './types.js';

const ENTRY_VERSION = 2;

interface Entry {
  outcome: LoadOutcome;
  /** Of the load's files when it ran. */
  codeDigest: string;
}

const isCurrent = ({ outcome, codeDigest }: Entry): boolean =>
  digestOfFiles(outcome.files) === codeDigest;

/**
 * Wraps a fence's `load`: once for equal fences, cached until its code changes, and one at a time,
 * which spares the service behind it and makes the time limit exact.
 */
export function createLoad(
  setup: LoadSetup,
  progress: LoadProgress,
): (fence: FenceSource) => Promise<LoadOutcome> {
  const thread = new LoadThread(setup);
  const known = new Map<string, Promise<Entry>>();
  let latest: Promise<Entry | undefined> = Promise.resolve(undefined);

  const run = (fence: FenceSource, file: string): Promise<Entry> => {
    const done = progress(fence);
    const next = latest.then(async (previous) => {
      if (previous && !isCurrent(previous)) thread.stop();
      const outcome = await thread.run(fence);
      const entry = { outcome, codeDigest: digestOfFiles(outcome.files) };
      if (outcome.isCacheable && outcome.failure === undefined)
        writeEntry(file, ENTRY_VERSION, entry);
      done();
      return entry;
    });
    return (latest = next);
  };

  return async (fence) => {
    const key = digest(JSON.stringify([setup, fence]));
    const file = path.join(setup.siteDirectory, '.cache', 'code-fences', 'loads', `${key}.json`);
    const seen = known.get(key);
    const entry = seen ? await seen : readEntry<Entry>(file, ENTRY_VERSION);
    if (entry && isCurrent(entry)) return entry.outcome;
    if (known.get(key) === seen) known.set(key, run(fence, file));
    return (await known.get(key)!).outcome;
  };
}
