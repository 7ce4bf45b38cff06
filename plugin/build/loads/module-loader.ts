import { createRequire } from 'node:module';
import path from 'node:path';
import type { createJiti as CreateJiti, Jiti } from 'jiti';

/** Resolves and runs a site's JavaScript or TypeScript in Node. */
export function moduleLoader(siteDirectory: string, { moduleCache = false } = {}): Jiti {
  // Loaded late, as most sites name no module; not with `import`, as webpack's cache would warn of it.
  const { createJiti } = createRequire(import.meta.url)('jiti') as {
    createJiti: typeof CreateJiti;
  };
  return createJiti(path.join(siteDirectory, 'gatsby-config.js'), { jsx: true, moduleCache });
}
