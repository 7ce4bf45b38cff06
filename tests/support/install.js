import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { OFFLINE_ENV, withNodeOptions } from './gatsby.js';

/** Gatsby's own version of sharp downloads a binary when it is installed. */
export const SHARP_OVERRIDE = { sharp: '^0.34.0' };

/** The engine for deferred pages loads only that one. This stands in for it, in a site with no images. */
export const NO_SHARP = {
  'no-sharp/package.json': '{ "name": "sharp", "version": "0.32.6" }',
  'no-sharp/index.js': 'module.exports = { simd() {}, concurrency() {} };',
};

/** Node then collects garbage less often. */
export const LARGER_YOUNG_HEAP = withNodeOptions('--max-semi-space-size=64');

export function runIn(directory, command, ...args) {
  // Under `npm run`, these would tie the child to this checkout.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_(local_prefix|workspace))|NODE_ENV$)/.test(name),
  );
  try {
    return execFileSync(command, args, {
      cwd: directory,
      env: { ...Object.fromEntries(inherited), ...OFFLINE_ENV, ...LARGER_YOUNG_HEAP },
      encoding: 'utf8',
      stdio: 'pipe',
      maxBuffer: 1e8,
    });
  } catch (error) {
    throw new Error(`${command} ${args.join(' ')} failed:\n${error.stdout}\n${error.stderr}`);
  }
}

/** Whether dist/ has its types, which are written last, and is newer than all that it is made from. */
function isBuilt() {
  const changed = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const sources = ['plugin', 'scripts'].flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((file) => path.join(folder, file)),
  );
  const built = changed('dist/cjs/index.d.ts');
  return [...sources, 'package-lock.json', 'tsconfig.json'].every((file) => changed(file) < built);
}

/** Packs the plugin as it would be published, and gives the tarball's path. */
export function pack(directory) {
  if (process.env.PACKED_PLUGIN) return process.env.PACKED_PLUGIN;
  mkdirSync(directory, { recursive: true });
  const flags = ['--pack-destination', directory, `--ignore-scripts=${isBuilt()}`];
  const output = runIn('.', 'npm', 'pack', ...flags);
  return path.join(directory, output.trim().split('\n').at(-1));
}

// Gatsby's install script would ask the network for news, and nothing here needs one.
export const npmInstall = (directory, ...args) =>
  runIn(directory, 'npm', 'install', '--no-audit', '--no-fund', '--ignore-scripts', ...args);

/** The packages that npm has installed in a site for the plugin alone, with the plugin itself. */
export function packagesAdded(directory) {
  const { packages } = JSON.parse(readFileSync(path.join(directory, 'package-lock.json'), 'utf8'));
  const resolve = (name, from) => {
    const place = path.posix.join(from, 'node_modules', name);
    return packages[place] || from === '' ? place : resolve(name, from.replace(/\/?[^/]+$/, ''));
  };
  const needed = new Set(['']);
  for (const place of needed) {
    const { dependencies, optionalDependencies, peerDependencies } = packages[place] ?? {};
    for (const name in { ...dependencies, ...optionalDependencies, ...peerDependencies }) {
      if (name !== 'gatsby-plugin-code-fences') needed.add(resolve(name, place));
    }
  }
  // The lockfile also lists esbuild's programs for other platforms.
  return Object.keys(packages).filter(
    (place) =>
      place.startsWith('node_modules/') &&
      !needed.has(place) &&
      existsSync(path.join(directory, place)),
  );
}
