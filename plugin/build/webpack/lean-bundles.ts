import path from 'node:path';
import type { Compiler, Module, RuleSetRule } from 'webpack';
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

const MODULES = [
  'render/block',
  'render/site/labels',
  'core/view/html',
  'core/view/runs',
  'core/view/tree',
];

/**
 * Puts the static block into one chunk that pages share. It is too small for Gatsby to do so, which
 * would copy it into every page's chunk: fetched again on each page, and minified again for each.
 */
export function shareBlockChunk({ options }: Compiler): void {
  const { splitChunks } = options.optimization;
  if (!splitChunks) return;
  const prefixes = MODULES.map((name) => path.join(runtimeDirectory, name));
  splitChunks.cacheGroups = {
    ...splitChunks.cacheGroups,
    codeFences: {
      name: 'code-fences',
      chunks: 'async',
      test: (module: Module) => {
        const file = module.nameForCondition() ?? '';
        return prefixes.some((prefix) => file.startsWith(prefix));
      },
      minSize: 0,
      // A file of its own compresses less well, which only pays once several pages share it.
      minChunks: 10,
      priority: 25,
    },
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
