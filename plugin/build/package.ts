import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

const require = createRequire(import.meta.url);

export const { name: packageName, version: packageVersion } =
  require('gatsby-plugin-code-fences/package.json') as { name: string; version: string };

/** The folder of the compiled modules. */
export const runtimeDirectory = fileURLToPath(new URL('..', import.meta.url));
