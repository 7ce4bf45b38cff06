import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { OFFLINE_ENV } from './gatsby.js';

/** Gatsby's own version of sharp downloads a binary when it is installed. */
export const SHARP_OVERRIDE = { sharp: '^0.34.0' };

/** The engine for deferred pages loads only that one. This stands in for it, in a site with no images. */
export const NO_SHARP = {
  'no-sharp/package.json': '{ "name": "sharp", "version": "0.32.6" }',
  'no-sharp/index.js': 'module.exports = { simd() {}, concurrency() {} };',
};

export function runIn(directory, command, ...args) {
  // Under `npm run`, these would tie the child to this checkout.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_(local_prefix|workspace))|NODE_ENV$)/.test(name),
  );
  try {
    return execFileSync(command, args, {
      cwd: directory,
      env: { ...Object.fromEntries(inherited), ...OFFLINE_ENV },
      encoding: 'utf8',
      stdio: 'pipe',
      maxBuffer: 1e8,
    });
  } catch (error) {
    throw new Error(`${command} ${args.join(' ')} failed:\n${error.stdout}\n${error.stderr}`);
  }
}

/** Packs the plugin as it would be published, and gives the tarball's path. */
export function pack(directory) {
  mkdirSync(directory, { recursive: true });
  const output = runIn('.', 'npm', 'pack', '--pack-destination', directory);
  return path.join(directory, output.trim().split('\n').at(-1));
}

// Gatsby's install script would ask the network for news, and nothing here needs one.
export const npmInstall = (directory, ...args) =>
  runIn(directory, 'npm', 'install', '--no-audit', '--no-fund', '--ignore-scripts', ...args);
