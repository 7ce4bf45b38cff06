import { existsSync, readFileSync } from 'node:fs';
import { bundle } from './bundle.js';
import { digest, readCache, writeCache } from './cache.js';
import { installedPackage, type InstalledPackage } from './installed-package.js';
import { readDescription, webAddress } from './read-reply.js';
import type { Context, Finding, PackageSize } from './types.js';

interface Entry {
  size: PackageSize;
  inputs: string[];
  /** Of the inputs. A package's version is not enough, as its dependencies change under it. */
  inputDigest: string;
}

const digestOfFiles = (files: readonly string[]): string =>
  digest(files.map((file) => (existsSync(file) ? digest(readFileSync(file)) : '')).join());

async function measure(
  { manifest, manifestFile }: InstalledPackage,
  siteDirectory: string,
): Promise<Entry> {
  const { name, version, description, repository, dependencies = {} } = manifest;
  const bundled = await bundle(manifest, siteDirectory);
  const inputs = [manifestFile, ...bundled.inputs];
  const size: PackageSize = {
    name,
    version,
    size: bundled.size,
    gzip: bundled.gzip,
    description: readDescription(description),
    repository: webAddress(typeof repository === 'string' ? repository : repository?.url),
    dependencyCount: Object.keys(dependencies).length,
    isTreeShakeable: bundled.isEsModule,
    isLocal: true,
  };
  return { size, inputs, inputDigest: digestOfFiles(inputs) };
}

/** The figures of the site's own copy of a package, if it has one of that version. */
export async function localSize(spec: string, context: Context): Promise<Finding> {
  try {
    const installed = installedPackage(spec, context.siteDirectory);
    if (!installed) return {};
    // With a colon, which no package's name has, so that it is never taken for the service's entry.
    const key = `local:${installed.manifestFile}`;
    const cached = readCache<Entry>(key, context);
    if (cached && cached.inputDigest === digestOfFiles(cached.inputs)) return { size: cached.size };
    if (context.signal.aborted) return { failure: 'no time was left' };

    const entry = await measure(installed, context.siteDirectory);
    writeCache(key, entry, context);
    return { size: entry.size };
  } catch (error) {
    return { failure: (error as Error).message };
  }
}
