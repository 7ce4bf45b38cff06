import type { Compiler, RuleSetRule } from 'webpack';
import { packageName, runtimeDirectory } from '../package.js';
import { LEAN_SUCRASE_RULES } from './lean-sucrase.js';

export const LEAN_RULES: RuleSetRule[] = [
  ...LEAN_SUCRASE_RULES,
  // react-live imports the highlighter for an editor that we do not use.
  { test: /prism-react-renderer[\\/]dist/, sideEffects: false },
  // acorn-jsx would `require` a second build of the parser that live blocks import.
  {
    test: /[\\/]acorn-jsx[\\/]/,
    resolve: {
      conditionNames: ['import'],
      byDependency: { commonjs: { conditionNames: ['import'] } },
    },
  },
];

/**
 * Gatsby puts all of React into every page. In a site with classic JSX, only lazy libraries such as
 * the playground's need the JSX runtime.
 */
export function keepJsxRuntimeLazy({ options }: Compiler): void {
  const { splitChunks } = options.optimization;
  if (!splitChunks) return;
  const test = /node_modules[\\/]react[\\/].*jsx-runtime/;
  splitChunks.cacheGroups = {
    ...splitChunks.cacheGroups,
    jsxRuntime: { test, chunks: 'async', priority: 50, enforce: true },
  };
}

/**
 * Our modules are compiled already, for browsers no older than our CSS needs. Gatsby's Babel would
 * take time to make them larger.
 */
export function skipBabel(compiler: Compiler): void {
  compiler.hooks.normalModuleFactory.tap(packageName, (factory) => {
    factory.hooks.afterResolve.tap(packageName, ({ createData }) => {
      if (createData.resource?.startsWith(runtimeDirectory)) createData.loaders = [];
    });
  });
}
