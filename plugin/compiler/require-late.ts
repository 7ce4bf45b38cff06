import { createRequire } from 'node:module';

/**
 * Loads a package where it is first needed. Each of Gatsby's processes would pay for an import, and
 * webpack's cache reads through all that gatsby-node imports, even with `import()`.
 */
export const requireLate: (name: string) => unknown = createRequire(import.meta.url);
