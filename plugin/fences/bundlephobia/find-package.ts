import { existsSync, readFileSync, realpathSync } from 'node:fs';
import Module, { createRequire } from 'node:module';
import path from 'node:path';

export interface Manifest {
  name: string;
  version: string;
  description?: unknown;
  repository?: string | { url?: string };
  dependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

export interface InstalledPackage {
  directory: string;
  manifest: Manifest;
}

/** What we use of https://yarnpkg.com/advanced/pnpapi. */
interface PnpApi {
  resolveToUnqualified(request: string, issuer: string): string | null;
  findPackageLocator(file: string): object | null;
  getPackageInformation(locator: object): { packageLocation: string; linkType: 'HARD' | 'SOFT' };
}

/** Yarn's resolver, if Plug'n'Play manages `directory`. Its packages are in no `node_modules`. */
export function pnpApiOf(directory: string): PnpApi | undefined {
  const { findPnpApi } = Module as { findPnpApi?: (file: string) => PnpApi | null };
  return findPnpApi?.(directory + path.sep) ?? undefined;
}

/** Where Node looks for packages from `directory`, nearest first. Bundlers ignore its global folders. */
export const packageFolders = (directory: string): string[] =>
  (createRequire(path.join(directory, 'package.json')).resolve.paths('any-package') ?? []).filter(
    (folder) =>
      path.basename(folder) === 'node_modules' &&
      path.join(directory, path.sep).startsWith(path.join(path.dirname(folder), path.sep)),
  );

/** Not by `require.resolve`, since a package need not export its package.json, or any main module. */
function candidates(request: string, directory: string): string[] {
  const pnp = pnpApiOf(directory);
  if (!pnp) return packageFolders(directory).map((folder) => path.join(folder, request));
  try {
    return [pnp.resolveToUnqualified(request, directory + path.sep) ?? ''];
  } catch {
    // Yarn throws for a package that is no dependency.
    return [];
  }
}

/** The copy of a package that code in `directory` would import. Runs none of its code. */
export function findPackage(name: string, directory: string): InstalledPackage | undefined {
  const file = candidates(`${name}/package.json`, directory).find(existsSync);
  if (!file) return undefined;
  const manifest = JSON.parse(readFileSync(file, 'utf8')) as Manifest;
  return { directory: realpathSync(path.dirname(file)), manifest };
}
