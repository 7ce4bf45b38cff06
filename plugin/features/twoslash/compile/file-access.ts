import { realpathSync } from 'node:fs';
import path from 'node:path';
import type { System } from 'typescript';
import { isInside, passesDotName } from '../../../compiler/paths.js';
import { packageFolders, pnpApiOf } from '../../../fences/bundlephobia/find-package.js';
import type { InputRecorder } from '../../tasks.js';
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

  const pnp = pnpApiOf(siteDirectory);
  // Under Plug'n'Play each package has a place of its own. A soft link is a workspace, such as the site.
  const pnpRootsOf = (file: string): string[] => {
    const locator = pnp?.findPackageLocator(file);
    const owner = locator && pnp?.getPackageInformation(locator);
    return owner?.linkType === 'HARD' ? [owner.packageLocation] : [];
  };

  return (file) => {
    const real = realPathOf(path.resolve(file));
    return [...roots, ...pnpRootsOf(real)].some(
      (root) => isInside(root, real) && !passesDotName(root, real),
    );
  };
}

interface Watch {
  /** TypeScript's own declarations, which change only with its version. */
  libDirectory: string;
  isAllowed: (file: string) => boolean;
  inputs: InputRecorder;
}

/** Decoding the same megabytes of declarations would take a quarter of each block's time. */
const texts = new Map<string, { state: string; text: string | undefined }>();

function readText(system: System, file: string, state: string): string | undefined {
  if (texts.get(file)?.state !== state) texts.set(file, { state, text: system.readFile(file) });
  return texts.get(file)!.text;
}

/**
 * The compiler's only way to the disk. What a block may not see does not exist, and all that it
 * looks for is noted in `inputs`, found or not: a new file can change what an import means.
 */
export function watchedSystem(system: System, { libDirectory, isAllowed, inputs }: Watch): System {
  /** The file's state, or nothing if the block may not see it. */
  const look = (file: string): string | undefined => {
    if (isInside(libDirectory, file)) return 'lib';
    return isAllowed(file) ? inputs.addFile(path.resolve(file)) : undefined;
  };

  return {
    ...system,
    // Resolved as the rule does, since the disk reads a `..` after a link differently.
    fileExists: (file) => look(file) !== undefined && system.fileExists(path.resolve(file)),
    readFile(file) {
      const state = look(file);
      return state && readText(system, path.resolve(file), state);
    },
    directoryExists(folder) {
      if (!system.fileExists(folder)) inputs.addFile(path.resolve(folder));
      return system.directoryExists(folder);
    },
    // Completions in an import list names.
    getDirectories(folder) {
      inputs.addListing(path.resolve(folder));
      return system.getDirectories(folder).filter((name) => isAllowed(path.join(folder, name)));
    },
    readDirectory(folder, ...filters) {
      inputs.addListing(path.resolve(folder));
      return system.readDirectory(folder, ...filters).filter(isAllowed);
    },
  };
}
