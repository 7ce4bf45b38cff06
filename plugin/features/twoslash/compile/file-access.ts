import { realpathSync } from 'node:fs';
import path from 'node:path';
import { isInside, passesDotName } from '../../../compiler/paths.js';
import { packageFolders } from './find-packages.js';
import type { Access, CheckerSetup } from './types.js';

/** Where pnpm, Yarn and Bun keep the packages that `node_modules` links to. */
const PACKAGE_STORES = ['.pnpm', '.store', '.bun'];

/** For a path that does not exist, the place where it would be. */
function realPathOf(file: string): string {
  try {
    return realpathSync.native(file);
  } catch {
    const parent = path.dirname(file);
    return parent === file ? file : path.join(realPathOf(parent), path.basename(file));
  }
}

/**
 * Says whether a block may see a path. Types show a file's content: its strings, its keys and its
 * comments. A link counts as its target, since a workspace links the site itself as a package.
 */
export function accessRule(
  access: Access,
  { siteDirectory, fileRoot }: CheckerSetup,
): (file: string) => boolean {
  if (access === 'anything') return () => true;
  const site = realPathOf(siteDirectory);
  const roots = [...packageFolders(siteDirectory), ...packageFolders(site)]
    .map(realPathOf)
    .filter((folder) => !isInside(folder, site))
    .flatMap((folder) => [folder, ...PACKAGE_STORES.map((store) => path.join(folder, store))]);
  if (access === 'site') roots.push(realPathOf(fileRoot));

  return (file) => {
    const real = realPathOf(path.resolve(file));
    return roots.some((root) => isInside(root, real) && !passesDotName(root, real));
  };
}
