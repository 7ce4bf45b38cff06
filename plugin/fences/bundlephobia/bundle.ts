import { builtinModules } from 'node:module';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, type BuildFailure } from 'esbuild';
import type { Manifest } from './installed-package.js';

/** Only JavaScript counts. */
const ASSETS = 'css scss sass less svg png jpg jpeg gif webp avif woff woff2 ttf otf eot wasm';

export interface Bundle {
  size: number;
  gzip: number;
  isEsModule: boolean;
  /** The files that went in. */
  inputs: string[];
}

/** Bundles all of a package's exports for a browser, without its peers. None of its code runs. */
export async function bundle(manifest: Manifest, siteDirectory: string): Promise<Bundle> {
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
