import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { SITES } from './gatsby.js';

/**
 * Each run builds the shared sites afresh, unless KEEP_SITES is set while only the tests are
 * changing. A build that failed or was interrupted is never kept.
 */
export default function clearSites() {
  const locks = path.join(SITES, 'shared');
  for (const name of existsSync(locks) ? readdirSync(locks) : []) {
    const result = path.join(locks, name, 'result.json');
    const isSound = existsSync(result) && !JSON.parse(readFileSync(result, 'utf8')).failure;
    if (!process.env.KEEP_SITES || !isSound) rmSync(path.dirname(result), { recursive: true });
  }
}
