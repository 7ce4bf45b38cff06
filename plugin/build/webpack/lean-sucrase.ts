import path from 'node:path';
import type { RuleSetRule } from 'webpack';
import { runtimeDirectory } from '../package.js';

const QUERY = '?code-fences';

/**
 * Leaves sucrase's source maps and its check of options, 6 kB gzip, out of live blocks. Neither
 * react-live nor we need them. The query makes a module of its own, so a site's sucrase stays whole.
 */
export const LEAN_SUCRASE_RULES: RuleSetRule[] = [
  {
    include: [
      path.join(runtimeDirectory, 'live'),
      /[\\/]node_modules[\\/]react-live[\\/]dist[\\/]/,
    ],
    resolve: { alias: { sucrase$: `sucrase/dist/esm/index.js${QUERY}` } },
  },
  {
    resourceQuery: (query) => query === QUERY,
    resolve: {
      alias: {
        './computeSourceMap$': false,
        './Options$': path.join(runtimeDirectory, 'live/script/unchecked-options.js'),
      },
    },
  },
];
