/* The names of files inside sucrase and acorn-jsx. */
import path from 'node:path';
import type { RuleSetRule } from 'webpack';
import { runtimeDirectory } from '../../compiler/package.js';

const QUERY = '?code-fences';

/**
 * Leaves out of live blocks the parts of sucrase and acorn-jsx that neither react-live nor we need:
 * 9 kB gzip. The query gives us separate copies, so a site's own use of those packages is untouched.
 */
export const LEAN_COMPILER_RULES: RuleSetRule[] = [
  {
    include: [
      path.join(runtimeDirectory, 'live'),
      /[\\/]node_modules[\\/]react-live[\\/]dist[\\/]/,
    ],
    resolve: {
      alias: {
        sucrase$: `sucrase/dist/esm/index.js${QUERY}`,
        'acorn-jsx$': `acorn-jsx/index.js${QUERY}`,
      },
    },
  },
  {
    resourceQuery: (query) => query === QUERY,
    resolve: {
      alias: {
        './computeSourceMap$': false,
        './Options$': path.join(runtimeDirectory, 'live/script/unchecked-options.js'),
        './transformers/RootTransformer$': `./transformers/RootTransformer.js${QUERY}`,
        './FlowTransformer$': false,
        './JestHoistTransformer$': false,
        './ReactHotLoaderTransformer$': false,
        // acorn-jsx's entities. We take only positions from its tree, and sucrase has a table of its own.
        './xhtml$': false,
      },
    },
  },
];
