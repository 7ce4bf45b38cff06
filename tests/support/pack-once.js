import path from 'node:path';
import { pack } from './install.js';

/** Before any test starts, since npm 10 rebuilds dist/ as it packs, under other tests' builds. */
export default function packOnce() {
  process.env.PACKED_PLUGIN = pack(path.resolve('.scratch/package'));
}
