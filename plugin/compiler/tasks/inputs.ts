/* The one way to record what a result depends on, and to find out later whether it still holds. */
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync, type Stats } from 'node:fs';
import path from 'node:path';
import type { InputRecorder } from '../../features/tasks.js';

export const digest = (content: string | Buffer): string =>
  createHash('sha256').update(content).digest('hex').slice(0, 32);

/** A result's inputs, as plain data. */
export interface InputRecord {
  /** The state of each path when it was read or looked for. */
  files: Record<string, string>;
  /** The cache files that went into the result, which pruning must keep. */
  cacheEntries: string[];
  /** The id of the only run that may reuse the result. */
  onlyRun?: string;
}

/** After a folder's path, this stands for the names in it. */
const LISTING = '*';
/** No path has this state, so a result that records it is never reused. */
const CHANGED_WHILE_READ = 'changed';

export class Inputs implements InputRecorder {
  private readonly files: Record<string, string> = {};
  private readonly cacheEntries = new Set<string>();
  private onlyRun: string | undefined;

  /** A run is one build, or one `gatsby develop`, in all of its processes. */
  constructor(private readonly runId: string) {}

  addFile(file: string): string {
    const state = stateOf(file);
    this.set(file, state);
    return state;
  }

  addListing(folder: string): void {
    this.addFile(path.join(folder, LISTING));
  }

  addCacheEntry(file: string): void {
    this.cacheEntries.add(file);
  }

  doNotCache(): void {
    this.onlyRun = this.runId;
  }

  /** Takes on the inputs of a result that went into this one. */
  add({ files, cacheEntries, onlyRun }: InputRecord): void {
    for (const [file, state] of Object.entries(files)) this.set(file, state);
    for (const file of cacheEntries) this.addCacheEntry(file);
    this.onlyRun ??= onlyRun;
  }

  toRecord(): InputRecord {
    const { files, cacheEntries, onlyRun } = this;
    return { files: { ...files }, cacheEntries: Array.from(cacheEntries), onlyRun };
  }

  private set(file: string, state: string): void {
    this.files[file] = (this.files[file] ?? state) === state ? state : CHANGED_WHILE_READ;
  }
}

/** The inputs of a result that is made of several. */
export function mergeInputs(records: readonly InputRecord[]): InputRecord {
  // No run's id is needed, as nothing new is recorded.
  const inputs = new Inputs('');
  for (const record of records) inputs.add(record);
  return inputs.toRecord();
}

/** Whether a result with these inputs may be used in this run. */
export function areCurrent({ files, onlyRun }: InputRecord, runId: string): boolean {
  return (
    (onlyRun ?? runId) === runId &&
    Object.entries(files).every(([file, state]) => stateOf(file) === state)
  );
}

/** By content and not by date, so that a cache still serves after a fresh checkout. */
export function stateOf(file: string): string {
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    if (stats?.isFile()) return digestOfFile(file, stats);
    if (stats) return stats.isDirectory() ? 'folder' : 'special';
    if (path.basename(file) !== LISTING) return 'ENOENT';
    return digest(readdirSync(path.dirname(file)).sort().join('/'));
  } catch (error) {
    return String((error as NodeJS.ErrnoException).code);
  }
}

/** Nothing includes so large a file, so it is not worth reading. */
const MAX_DIGESTED_BYTES = 50_000_000;
/** Some file systems count time in steps this long, so a file may change again and keep its times. */
const CLOCK_STEP_MILLISECONDS = 2000;

/** Many results share a file, which is read again only when its size or times change. */
const digests = new Map<string, { stamp: string; state: string }>();

function digestOfFile(file: string, { ino, size, mtimeMs, ctimeMs }: Stats): string {
  const stamp = [ino, size, mtimeMs, ctimeMs].join();
  if (size > MAX_DIGESTED_BYTES) return stamp;
  const known = digests.get(file);
  if (known?.stamp === stamp) return known.state;

  const isSettled = Date.now() - ctimeMs > CLOCK_STEP_MILLISECONDS;
  const state = digest(readFileSync(file));
  if (isSettled) digests.set(file, { stamp, state });
  return state;
}
