/*
 * The mermaid fence gets the library's own browser build, as static files. Bundled by webpack, its
 * megabytes would pass through Babel and the minifier, and its chunks be listed in every page.
 */
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Compiler, NormalModule } from 'webpack';
import { packageName, runtimeDirectory } from '../../compiler/package.js';
import type { Peer } from '../../compiler/peers.js';

const FENCE_FOLDER = path.join(runtimeDirectory, 'fences', 'mermaid');
const BUILD = 'mermaid.esm.min';

const assetFolder = ({ version }: Peer): string => `static/mermaid-${version}/`;

/** Named `.js`, because some hosts serve `.mjs` with a type that browsers refuse. */
function browserBuild({ directory, version }: Peer): [name: string, source: string][] {
  const dist = path.join(directory, 'dist');
  const folder = parseInt(version) < 13 ? `chunks/${BUILD}` : 'chunks';
  const chunks = readdirSync(path.join(dist, folder))
    .filter((name) => name.endsWith('.mjs'))
    .map((name) => `${folder}/${name}`);
  return [`${BUILD}.mjs`, ...chunks].map((name) => [
    name.replace(/mjs$/, 'js'),
    readFileSync(path.join(dist, name), 'utf8').replace(
      /("(?:\.|chunks)\/[\w./-]+)\.mjs"/g,
      '$1.js"',
    ),
  ]);
}

export const importMermaidFromAssets =
  (mermaid: Peer) =>
  (compiler: Compiler): void => {
    compiler.hooks.normalModuleFactory.tap(packageName, (factory) => {
      factory.hooks.beforeResolve.tap(packageName, (data) => {
        if (data.context !== FENCE_FOLDER || data.request !== './import-mermaid.js') return;
        const url = `__webpack_public_path__ + ${JSON.stringify(`${assetFolder(mermaid)}${BUILD}.js`)}`;
        const source = `export const importMermaid = () => import(/* webpackIgnore: true */ ${url});`;
        data.request = `data:text/javascript;base64,${Buffer.from(source).toString('base64')}`;
      });
    });
  };

/** Only for a site with a diagram. */
export const emitMermaidAssets =
  (mermaid: Peer) =>
  (compiler: Compiler): void => {
    const { Compilation, sources } = compiler.webpack;
    let files: [string, string][] | undefined;
    compiler.hooks.thisCompilation.tap(packageName, (compilation) => {
      let isUsed = false;
      compilation.hooks.finishModules.tap(packageName, (modules) => {
        isUsed = Array.from(modules).some(
          (each) => (each as NormalModule).context === FENCE_FOLDER,
        );
      });
      const stage = Compilation.PROCESS_ASSETS_STAGE_SUMMARIZE;
      compilation.hooks.processAssets.tap({ name: packageName, stage }, () => {
        for (const [name, source] of isUsed ? (files ??= browserBuild(mermaid)) : []) {
          compilation.emitAsset(assetFolder(mermaid) + name, new sources.RawSource(source));
        }
      });
    });
  };
