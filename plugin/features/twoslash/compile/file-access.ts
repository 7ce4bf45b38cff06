import { realpathSync } from 'node:fs';
import path from 'node:path';
import type { System } from 'typescript';
import { isInside, passesDotName, withSlashes } from '../../../compiler/paths.js';
import { packageFolders, pnpApiOf } from '../../../fences/bundlephobia/find-package.js';
import { LISTING, stateOf } from './inputs.js';
import type { Access, CheckerSetup, Inputs } from './types.js';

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
  siteDirectory: string;
  /** TypeScript's own declarations, which change only with its version. */
  libDirectory: string;
  isAllowed: (file: string) => boolean;
  inputs: Inputs;
}

/** Decoding the same megabytes of declarations would take a quarter of each block's time. */
const texts = new Map<string, { state: string; text: string | undefined }>();

function readText(system: System, file: string): string | undefined {
  const state = stateOf(file);
  if (texts.get(file)?.state !== state) texts.set(file, { state, text: system.readFile(file) });
  return texts.get(file)!.text;
}

/**
 * The compiler's only way to the disk. What a block may not see does not exist, and all that it
 * looks for is noted in `inputs`, found or not: a new file can change what an import means.
 */
export function watchedSystem(
  system: System,
  { siteDirectory, libDirectory, isAllowed, inputs }: Watch,
): System {
  const note = (file: string): void => {
    inputs[withSlashes(path.relative(siteDirectory, file))] ??= stateOf(file);
  };
  // Yarn keeps a package's old version on disk, so only its map of packages shows an upgrade.
  const pnpMap = pnpApiOf(siteDirectory)?.resolveToUnqualified('pnpapi', siteDirectory + path.sep);
  if (pnpMap) note(pnpMap);
  const admits = (file: string): boolean => {
    if (isInside(libDirectory, file)) return true;
    if (!isAllowed(file)) return false;
    note(file);
    return true;
  };

  return {
    ...system,
    // Resolved as the rule does, since the disk reads a `..` after a link differently.
    fileExists: (file) => admits(file) && system.fileExists(path.resolve(file)),
    readFile: (file) => (admits(file) ? readText(system, path.resolve(file)) : undefined),
    directoryExists(folder) {
      if (!system.fileExists(folder)) note(folder);
      return system.directoryExists(folder);
    },
    // Completions in an import list names.
    getDirectories(folder) {
      note(path.join(folder, LISTING));
      return system.getDirectories(folder).filter((name) => isAllowed(path.join(folder, name)));
    },
    readDirectory(folder, ...filters) {
      note(path.join(folder, LISTING));
      return system.readDirectory(folder, ...filters).filter(isAllowed);
    },
  };
}
