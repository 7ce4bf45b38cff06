import { createHash, randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Context } from './types.js';

const VERSION = 1;

export const digest = (content: string | Buffer): string =>
  createHash('sha256').update(content).digest('hex').slice(0, 32);

const fileOf = (key: string, { cacheDirectory }: Context): string =>
  path.join(cacheDirectory, `${digest(key)}.json`);

/** `undefined` for an entry that is missing, damaged or of another version. */
export function readCache<Entry>(key: string, context: Context): Entry | undefined {
  try {
    const text = readFileSync(fileOf(key, context), 'utf8');
    const entry = JSON.parse(text) as Entry & { version?: number };
    return entry.version === VERSION ? entry : undefined;
  } catch {
    return undefined;
  }
}

/** Writes atomically, as builds may share the folder. A failed write only costs a later request. */
export function writeCache(key: string, entry: object, context: Context): void {
  try {
    const file = fileOf(key, context);
    const partial = `${file}.${randomUUID()}`;
    mkdirSync(context.cacheDirectory, { recursive: true });
    writeFileSync(partial, JSON.stringify({ version: VERSION, ...entry }));
    renameSync(partial, file);
  } catch {
    context.warn('The cache cannot be written. Check the `cacheDirectory` option.');
  }
}
