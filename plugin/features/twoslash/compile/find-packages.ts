import { existsSync, readFileSync, realpathSync } from 'node:fs';
import path from 'node:path';
import type { InstalledPackage, Packages } from './types.js';

/** The `node_modules` folders in which code in `directory` finds packages, nearest first. */
export function packageFolders(directory: string): string[] {
  const parent = path.dirname(directory);
  const own = path.join(directory, 'node_modules');
  return [
    ...(existsSync(own) ? [own] : []),
    ...(parent === directory ? [] : packageFolders(parent)),
  ];
}

function findPackage(name: string, folders: readonly string[]): InstalledPackage | undefined {
  const manifest = folders
    .map((folder) => path.join(folder, name, 'package.json'))
    .find(existsSync);
  if (!manifest) return undefined;
  const { version } = JSON.parse(readFileSync(manifest, 'utf8')) as { version: string };
  return { directory: realpathSync(path.dirname(manifest)), version };
}

/** From 7 on, TypeScript is a native program without the API that Twoslash calls. */
const USABLE_TYPESCRIPT = /^(?:5\.(?:[5-9]|\d\d)|6\.\d+)\./;

/** Finds both packages from the first of `directories` that has each, without loading them. */
export function findPackages(directories: readonly string[]): Packages | { advice: string } {
  const folders = directories.flatMap(packageFolders);
  const twoslash = findPackage('twoslash', folders);
  const typescript = findPackage('typescript', folders);
  const isUsable = typescript && USABLE_TYPESCRIPT.test(typescript.version);
  if (twoslash && isUsable) return { twoslash, typescript };

  const reasons = [
    !twoslash && 'twoslash is not installed',
    !typescript && 'typescript is not installed',
    typescript && !isUsable && `Twoslash needs TypeScript 5.5 to 6, not ${typescript.version}`,
  ].filter(Boolean);
  const wanted = [!twoslash && 'twoslash', !isUsable && 'typescript@6'].filter(Boolean);
  return {
    advice:
      `Fences with \`twoslash\` are shown as written, without types, because ${reasons.join(' and ')}. ` +
      `Run "npm install --save-dev ${wanted.join(' ')}".`,
  };
}
