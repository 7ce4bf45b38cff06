import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const require = createRequire(import.meta.url);

const manifestFile = require.resolve('gatsby-plugin-code-fences/package.json');

export const { name: packageName, version: packageVersion } = require(manifestFile) as {
  name: string;
  version: string;
};

/** The folder of the compiled modules. This one lies one below it, in the bundle too. */
export const runtimeDirectory = fileURLToPath(new URL('..', import.meta.url));

/** The module that a thread runs, in this folder of `plugin`. It is the compiled one in tests too. */
export const workerFile = (folder: string): string =>
  path.join(manifestFile, '../dist/esm', folder, 'worker.js');

/** webpack resolves this to that folder, which a site may not be able to see by name. */
export const RUNTIME_ALIAS = '@gatsby-plugin-code-fences';

/** The modules in that folder which live blocks load lazily. */
export const LIVE_MODULES = {
  script: 'live/script/script-view.js',
  playground: 'live/playground/markdown-view.js',
  widgets: 'live/editor/widgets/live-widgets.js',
};

export const featureModule = (name: string): string =>
  `features/${name.replace(/[A-Z]/g, '-$&').toLowerCase()}/index`;
