// Usage: npm run bench -- [part …] [option …]
//   --variants ours,prismjs  pages, builds, scale, list, develop: these, and the same site with no highlighter
//   --visits 21              pages: how often each page is timed
//   --reuse                  pages: keep each built site whose files and packages have not changed
//   --rounds 3, --posts 60   builds, scale, list, check, develop: how often each site is run, and its size
//   --edits 3                builds: how many warm builds follow each cold one
//   --shift-gc               builds, scale, list: move the query workers' collections at random in cold builds
//   --saves 11               develop: how many saves are timed in a round
//   --skip-install           measure the plugin that the last run installed
import { cpus } from 'node:os';
import { hostile } from './colours-hostile.js';
import { colours } from './colours.js';
import { readOptions } from './options.js';
import { builds, list, scale } from './parts/builds.js';
import { check } from './parts/check.js';
import { develop } from './parts/develop.js';
import { limits } from './parts/limits.js';
import { live } from './parts/live.js';
import { pages } from './parts/pages.js';
import { typing } from './parts/typing.js';
import { twoslash } from './twoslash.js';
import { install, installedPlugin } from './workspace.js';

const PARTS = {
  pages,
  builds,
  scale,
  list,
  check,
  develop,
  typing,
  live,
  limits,
  colours: () => colours(),
  hostile: () => hostile(),
  twoslash,
};

const options = readOptions();
const unknown = options.parts.find((name) => !Object.hasOwn(PARTS, name));
if (unknown)
  throw new Error(`There is no part "${unknown}". Choose from ${Object.keys(PARTS).join(', ')}.`);

if (!options.skipInstall) install();
console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
console.log(`The plugin's tarball has the SHA-256 ${installedPlugin().slice(0, 12)}…`);
for (const name of options.parts.length ? options.parts : Object.keys(PARTS)) {
  console.log(`\n${name}`);
  await PARTS[name](options);
}
