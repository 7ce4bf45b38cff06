import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { createJiti as CreateJiti, Jiti } from 'jiti';
import { requireLate } from '../require-late.js';

/** Resolves and runs a site's JavaScript or TypeScript in Node. */
export function moduleLoader(siteDirectory: string, { moduleCache = false } = {}): Jiti {
  const { createJiti } = requireLate('jiti') as { createJiti: typeof CreateJiti };
  return createJiti(path.join(siteDirectory, 'gatsby-config.js'), { jsx: true, moduleCache });
}

/** The file that an import leads to; nothing for a missing module, or one of Node's own. */
export function resolveImport(
  loader: Jiti,
  specifier: string,
  importer: string,
): string | undefined {
  const url = loader.esmResolve(specifier, { try: true, parentURL: pathToFileURL(importer) });
  const file = url?.startsWith('file:') ? fileURLToPath(url) : url;
  return file && path.isAbsolute(file) ? file : undefined;
}
