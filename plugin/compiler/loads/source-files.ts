import { isBuiltin } from 'node:module';
import path from 'node:path';
import type * as Esbuild from 'esbuild';
import type { Jiti } from 'jiti';
import type { InputRecorder } from '../../features/tasks.js';
import { packageFolders } from '../../fences/bundlephobia/find-package.js';
import { requireLate } from '../require-late.js';
import { moduleLoader, resolveImport } from './module-loader.js';

const SCRIPT = /\.[cm]?[jt]sx?$/;
const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

/** Where an import could lead. A new file in one of these places may change what it means. */
function candidatesOf(loader: Jiti, specifier: string, importer: string): string[] {
  if (isBuiltin(specifier)) return [];
  if (!specifier.startsWith('.')) {
    const name = /^(?:@[^/]+\/)?[^/]*/.exec(specifier)![0];
    const folders = packageFolders(path.dirname(importer));
    return folders.map((folder) => path.join(folder, name, 'package.json'));
  }
  const file = path.resolve(importer, '..', specifier);
  // `./a.js` may stand for `./a.ts`.
  if (SCRIPT.test(file)) return [file, file.replace(/js(x?)$/, 'ts$1')];
  const extensions = loader.options.extensions ?? [];
  return [file, path.join(file, 'index')].flatMap((stem) => [
    stem,
    ...extensions.map((extension) => stem + extension),
  ]);
}

/**
 * Records the files that decide what these modules do: they, all that they import or fail to, and
 * the entry and package.json of each installed package on the way. They are found by reading the
 * source, because Node keeps no list of the ES modules that it has run.
 */
export async function recordSources(
  siteDirectory: string,
  modules: readonly string[],
  inputs: InputRecorder,
): Promise<void> {
  if (modules.length === 0) return;
  const { build } = requireLate('esbuild') as typeof Esbuild;
  const loader = moduleLoader(siteDirectory);

  const collect: Esbuild.Plugin['setup'] = (hooks) => {
    hooks.onResolve({ filter: /./ }, ({ path: specifier, importer }) => {
      for (const candidate of importer ? candidatesOf(loader, specifier, importer) : []) {
        inputs.addFile(candidate);
      }
      const file = importer ? resolveImport(loader, specifier, importer) : specifier;
      if (!file) return { external: true };
      inputs.addFile(file);
      const folder = importer && !specifier.startsWith('.') && PACKAGE_FOLDER.exec(file)?.[0];
      if (!folder) return { path: file };
      inputs.addFile(path.join(folder, 'package.json'));
      return { external: true };
    });
    hooks.onLoad({ filter: /./ }, ({ path: file }) =>
      SCRIPT.test(file) ? undefined : { contents: '' },
    );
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
}
