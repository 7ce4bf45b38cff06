import { randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { withSlashes } from '../paths.js';
import { areCurrent, digest, type InputRecord } from './inputs.js';

/** Of the format of an entry's file. */
const VERSION = 3;

export interface Entry<Value> {
  value: Value;
  inputs: InputRecord;
}

export interface CacheContext {
  /** Paths are stored relative to this, so that a cache can move with its site. */
  siteDirectory: string;
  runId: string;
}

/**
 * Results on disk, one JSON file each, which several processes may share. An entry is a miss when it
 * is damaged or of another version, or when one of its inputs has changed.
 */
export class Cache<Value> {
  /** What could not be written still serves this process. */
  private readonly unwritten = new Map<string, Entry<Value>>();

  constructor(
    readonly directory: string,
    private readonly context: CacheContext,
  ) {}

  fileOf(key: string): string {
    return path.join(this.directory, `${digest(key)}.json`);
  }

  read(key: string): Entry<Value> | undefined {
    const entry = this.readUnchecked(key);
    return entry && areCurrent(entry.inputs, this.context.runId) ? entry : undefined;
  }

  /** A sound entry, whether or not its inputs hold. */
  readUnchecked(key: string): Entry<Value> | undefined {
    return this.unwritten.get(key) ?? this.readFile(key);
  }

  /** Says whether other processes can read it. Never throws: a result is good without its cache. */
  write(key: string, entry: Entry<Value>): boolean {
    const inputs = mapPaths(entry.inputs, (file) =>
      withSlashes(path.relative(this.context.siteDirectory, file)),
    );
    const stored = { value: entry.value, inputs };
    const text = JSON.stringify({ version: VERSION, checksum: checksumOf(key, stored), ...stored });
    const isWritten = this.createDirectory() && replaceFile(this.fileOf(key), text);
    if (isWritten) this.unwritten.delete(key);
    else this.unwritten.set(key, entry);
    return isWritten;
  }

  createDirectory(): boolean {
    return succeeds(() => mkdirSync(this.directory, { recursive: true }));
  }

  private readFile(key: string): Entry<Value> | undefined {
    try {
      const { version, checksum, ...stored } = JSON.parse(
        readFileSync(this.fileOf(key), 'utf8'),
      ) as Entry<Value> & { version: unknown; checksum: unknown };
      if (version !== VERSION || checksum !== checksumOf(key, stored)) return undefined;
      const inputs = mapPaths(stored.inputs, (name) =>
        path.resolve(this.context.siteDirectory, name),
      );
      return { value: stored.value, inputs };
    } catch {
      return undefined;
    }
  }
}

const checksumOf = (key: string, stored: object): string => digest(key + JSON.stringify(stored));

function mapPaths(inputs: InputRecord, map: (file: string) => string): InputRecord {
  const files = Object.entries(inputs.files).map(([file, state]) => [map(file), state] as const);
  return {
    ...inputs,
    files: Object.fromEntries(files),
    cacheEntries: inputs.cacheEntries.map(map),
  };
}

function succeeds(action: () => unknown): boolean {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}

function replaceFile(file: string, text: string): boolean {
  const partial = `${file}.${randomUUID()}`;
  if (succeeds(() => (writeFileSync(partial, text), renameSync(partial, file)))) return true;
  succeeds(() => rmSync(partial));
  // Windows refuses a rename onto a file that another process has open, but lets us write to it.
  // Whoever then reads half of it finds the wrong checksum.
  return succeeds(() => writeFileSync(file, text));
}

/** An entry, a partial one, or a folder of them that an earlier release made. */
const OUR_NAME = /^[\da-f]{16,32}(?:\.json(?:\.[\da-f-]+)?)?$/;

function pathsIn(directory: string): string[] {
  let names: string[] = [];
  succeeds(() => (names = readdirSync(directory)));
  return names.map((name) => path.join(directory, name));
}

/** Deletes the entries that are not in use, from each cache that has its folder in `root`. */
export function pruneCaches(root: string, inUse: ReadonlySet<string>): void {
  for (const file of pathsIn(root).flatMap(pathsIn)) {
    if (inUse.has(file) || !OUR_NAME.test(path.basename(file))) continue;
    succeeds(() => rmSync(file, { recursive: true }));
  }
}
