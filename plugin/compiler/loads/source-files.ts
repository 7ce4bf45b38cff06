import { existsSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type * as Esbuild from 'esbuild';
import type { Jiti } from 'jiti';
import { requireLate } from '../require-late.js';
import { moduleLoader } from './module-loader.js';

const SCRIPT = /\.[cm]?[jt]sx?$/;
const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

function resolveFile(loader: Jiti, specifier: string, importer: string): string | undefined {
  const url = loader.esmResolve(specifier, { try: true, parentURL: pathToFileURL(importer) });
  const file = url?.startsWith('file:') ? fileURLToPath(url) : url;
  return file && path.isAbsolute(file) ? file : undefined;
}

/**
 * The files whose contents decide what these modules do: they, all that they import, and the
 * package.json of each installed package on the way. They are found by reading the source, because
 * Node keeps no list of the ES modules that it has run.
 */
export async function sourceFiles(
  siteDirectory: string,
  modules: readonly string[],
): Promise<string[]> {
  if (modules.length === 0) return [];
  const { build } = requireLate('esbuild') as typeof Esbuild;
  const loader = moduleLoader(siteDirectory);
  const files = new Set(modules);

  const collect: Esbuild.Plugin['setup'] = (hooks) => {
    hooks.onResolve({ filter: /./ }, ({ path: specifier, importer }) => {
      const file = importer ? resolveFile(loader, specifier, importer) : specifier;
      if (!file) return { external: true };
      const folder = importer && !specifier.startsWith('.') && PACKAGE_FOLDER.exec(file)?.[0];
      if (!folder) return { path: file };
      files.add(path.join(folder, 'package.json'));
      return { external: true };
    });
    hooks.onLoad({ filter: /./ }, ({ path: file }) => {
      files.add(file);
      return SCRIPT.test(file) ? undefined : { contents: '' };
    });
  };

  await build({
    entryPoints: [...modules],
    bundle: true,
    write: false,
    outdir: 'unused',
    platform: 'node',
    format: 'esm',
    loader: { '.js': 'jsx' },
    tsconfigRaw: {},
    logLevel: 'silent',
    plugins: [{ name: 'source-files', setup: collect }],
  }).catch((error: Partial<Esbuild.BuildFailure>) => {
    // A fault in the source is reported when the module runs.
    if (!error.errors) throw error as Error;
  });
  return Array.from(files).filter(existsSync).sort();
}
