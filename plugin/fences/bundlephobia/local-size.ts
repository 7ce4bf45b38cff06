import { existsSync, readFileSync } from 'node:fs';
import { builtinModules } from 'node:module';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, type BuildFailure } from 'esbuild';
import satisfies from 'semver/functions/satisfies.js';
import { digest, readCache, writeCache } from './cache.js';
import { findPackage, type InstalledPackage, type Manifest } from './find-package.js';
import { readDescription, webAddress } from './read-reply.js';
import type { Context, Finding, PackageSize } from './types.js';

interface Entry {
  size: PackageSize;
  inputs: string[];
  /** Of the inputs. A package's version is not enough, as its dependencies change under it. */
  inputDigest: string;
}

const manifestIn = (directory: string): string => path.join(directory, 'package.json');

const digestOfFiles = (files: readonly string[]): string =>
  digest(files.map((file) => (existsSync(file) ? digest(readFileSync(file)) : '')).join());

async function measure(
  { manifest, directory }: InstalledPackage,
  siteDirectory: string,
): Promise<Entry> {
  const { name, version, description, repository, dependencies = {} } = manifest;
  const bundled = await bundle(manifest, siteDirectory);
  const inputs = [manifestIn(directory), ...bundled.inputs];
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
    const key = `local:${manifestIn(installed.directory)}`;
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

/** Only JavaScript counts. */
const ASSETS = 'css scss sass less svg png jpg jpeg gif webp avif woff woff2 ttf otf eot wasm';

interface Bundle {
  size: number;
  gzip: number;
  isEsModule: boolean;
  /** The files that went in. */
  inputs: string[];
}

/** Bundles all of a package's exports for a browser, without its peers. None of its code runs. */
async function bundle(manifest: Manifest, siteDirectory: string): Promise<Bundle> {
  const { name, dependencies = {}, peerDependencies = {} } = manifest;
  // `events` or `buffer` may be a package that takes the place of Node's module.
  const nodeModules = builtinModules.filter((each) => each !== name && !(each in dependencies));
  const { outputFiles, metafile } = await build({
    entryPoints: [name],
    absWorkingDir: siteDirectory,
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    define: { 'process.env.NODE_ENV': '"production"' },
    external: [...Object.keys(peerDependencies), ...nodeModules, 'node:*'],
    loader: Object.fromEntries(ASSETS.split(' ').map((type) => [`.${type}`, 'empty'])),
    legalComments: 'none',
    // The site's own `paths` and target have no bearing on a package's size.
    tsconfigRaw: {},
    write: false,
    metafile: true,
    logLevel: 'silent',
  }).catch((error: BuildFailure) => {
    throw new Error(error.errors?.[0]?.text ?? error.message);
  });

  const { contents } = outputFiles[0]!;
  const entry = Object.values(metafile.outputs)[0]?.entryPoint ?? '';
  return {
    size: contents.length,
    gzip: gzipSync(contents, { level: 9 }).length,
    isEsModule: metafile.inputs[entry]?.format === 'esm',
    inputs: Object.keys(metafile.inputs).map((file) => path.resolve(siteDirectory, file)),
  };
}

/** The site's copy of `name` or `name@range`. A tag matches none: only the registry knows its version. */
function installedPackage(spec: string, siteDirectory: string): InstalledPackage | undefined {
  const [, name = spec, range] = /^(.+)@(.+)$/.exec(spec) ?? [];
  const found = findPackage(name, siteDirectory);
  // Under an alias, the folder holds another package.
  const isMatch =
    found?.manifest.name === name && (!range || satisfies(found.manifest.version, range));
  return isMatch ? found : undefined;
}
