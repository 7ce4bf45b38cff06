import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import satisfies from 'semver/functions/satisfies.js';

export interface Manifest {
  name: string;
  version: string;
  description?: unknown;
  repository?: string | { url?: string };
  dependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

export interface InstalledPackage {
  manifest: Manifest;
  manifestFile: string;
}

/** Looks as Node does, but for package.json, which a package need not export. */
function findManifest(name: string, directory: string): string | undefined {
  const file = path.join(directory, 'node_modules', name, 'package.json');
  if (existsSync(file)) return file;
  const parent = path.dirname(directory);
  return parent === directory ? undefined : findManifest(name, parent);
}

/** The site's copy of `name` or `name@range`. A tag matches none: only the registry knows its version. */
export function installedPackage(
  spec: string,
  siteDirectory: string,
): InstalledPackage | undefined {
  const [, name = spec, range] = /^(.+)@(.+)$/.exec(spec) ?? [];
  const manifestFile = findManifest(name, siteDirectory);
  if (!manifestFile) return undefined;
  const manifest = JSON.parse(readFileSync(manifestFile, 'utf8')) as Manifest;
  // Under an alias, the folder holds another package.
  const isMatch = manifest.name === name && (!range || satisfies(manifest.version, range));
  return isMatch ? { manifest, manifestFile } : undefined;
}
