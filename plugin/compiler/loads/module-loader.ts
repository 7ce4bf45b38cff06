import path from 'node:path';
import type { createJiti as CreateJiti, Jiti } from 'jiti';
import { requireLate } from '../require-late.js';

/** Resolves and runs a site's JavaScript or TypeScript in Node. */
export function moduleLoader(siteDirectory: string, { moduleCache = false } = {}): Jiti {
  const { createJiti } = requireLate('jiti') as { createJiti: typeof CreateJiti };
  return createJiti(path.join(siteDirectory, 'gatsby-config.js'), { jsx: true, moduleCache });
}
