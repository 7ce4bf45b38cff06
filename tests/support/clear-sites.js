import { rmSync } from 'node:fs';

/** Each run builds its sites afresh, unless KEEP_SITES is set while only the tests are changing. */
export default function clearSites() {
  if (!process.env.KEEP_SITES) rmSync('.scratch/sites', { recursive: true, force: true });
}
