import { createHash, randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';

export const digest = (content: string | Buffer): string =>
  createHash('sha256').update(content).digest('hex').slice(0, 32);

/** Changes with the contents of the files, and when one comes or goes. */
export function digestOfFiles(files: readonly string[]): string {
  const contentOf = (file: string): string => {
    try {
      return digest(readFileSync(file));
    } catch {
      return '';
    }
  };
  return digest(files.map(contentOf).join());
}

/** A cache entry; `undefined` for one that is missing, damaged or of another version. */
export function readEntry<Entry>(file: string, version: number): Entry | undefined {
  try {
    const entry = JSON.parse(readFileSync(file, 'utf8')) as Entry & { version?: number };
    return entry.version === version ? entry : undefined;
  } catch {
    return undefined;
  }
}

/** Says whether it worked: a cache that cannot be written is no reason to lose a result. */
export function writeEntry(file: string, version: number, entry: object): boolean {
  try {
    mkdirSync(path.dirname(file), { recursive: true });
    const partial = `${file}.${randomUUID()}`;
    writeFileSync(partial, JSON.stringify({ version, ...entry }));
    renameSync(partial, file);
    return true;
  } catch {
    return false;
  }
}
