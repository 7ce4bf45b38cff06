import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { digest } from '../../../compiler/cache.js';
import type { Inputs } from './types.js';

const MISSING = '';
const FOLDER = 'folder';
/** After a folder's path, this stands for the names in it. */
export const LISTING = '*';

/** Most blocks import the same types, which are read again only when they change. */
const digests = new Map<string, { stamp: string; digest: string }>();

/** By content and not by date, so that a cache still serves after a fresh checkout. */
export function stateOf(file: string): string {
  try {
    if (path.basename(file) === LISTING) return digest(readdirSync(path.dirname(file)).join('/'));
    const stats = statSync(file, { throwIfNoEntry: false });
    if (!stats?.isFile()) return stats?.isDirectory() ? FOLDER : MISSING;
    const stamp = [stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs].join();
    if (digests.get(file)?.stamp !== stamp) {
      digests.set(file, { stamp, digest: digest(readFileSync(file)) });
    }
    return digests.get(file)!.digest;
  } catch {
    return MISSING;
  }
}

export const areCurrent = (inputs: Inputs, siteDirectory: string): boolean =>
  Object.entries(inputs).every(
    ([name, state]) => stateOf(path.resolve(siteDirectory, name)) === state,
  );

/** The files to watch. A package changes with its manifest. */
export function filesOf(inputs: Inputs, siteDirectory: string): string[] {
  return Object.entries(inputs)
    .filter(
      ([name, state]) => ![MISSING, FOLDER].includes(state) && path.basename(name) !== LISTING,
    )
    .filter(([name]) => !/(?:^|\/)node_modules\//.test(name) || name.endsWith('/package.json'))
    .map(([name]) => path.resolve(siteDirectory, name));
}
