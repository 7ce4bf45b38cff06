import path from 'node:path';
import type { Compiler, Module, RuleSetRule } from 'webpack';
import { packageName, runtimeDirectory } from '../../compiler/package.js';
import { LEAN_COMPILER_RULES } from './lean-compilers.js';

export const LEAN_RULES: RuleSetRule[] = [
  ...LEAN_COMPILER_RULES,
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

type ModuleTest = (module: Module, context: unknown) => boolean;

/** Keeps files out of one of Gatsby's groups of chunks. */
function leaveOutOf(
  { options }: Compiler,
  chunk: string,
  isLeftOut: (file: string) => boolean,
): void {
  const { cacheGroups } = options.optimization.splitChunks || {};
  const group = cacheGroups?.[chunk] as { test?: unknown } | undefined;
  const { test = () => true } = group ?? {};
  if (!group || typeof test !== 'function') return;
  group.test = (module: Module, context: unknown) =>
    !isLeftOut(module.nameForCondition() ?? '') && (test as ModuleTest)(module, context);
}

/** In a site with classic JSX, only lazy libraries such as the playground's need the JSX runtime. */
export const keepJsxRuntimeLazy = (compiler: Compiler): void =>
  leaveOutOf(compiler, 'framework', (file) => /jsx-runtime/.test(path.basename(file)));

/** A chunk of its own would put a hash for its name into every page, and only one chunk imports it. */
export const keepParserWithItsUser = (compiler: Compiler): void =>
  leaveOutOf(compiler, 'lib', (file) => /node_modules[\\/]acorn[\\/]/.test(file));

/** A blog has so few templates that Gatsby would count what our lazy chunks share as common to them all. */
export function keepOursOutOfCommons(compiler: Compiler): void {
  const { splitChunks } = compiler.options.optimization;
  if (!splitChunks) return;
  const test = (module: Module): boolean =>
    module.nameForCondition()?.startsWith(runtimeDirectory) === true;
  leaveOutOf(compiler, 'commons', (file) => file.startsWith(runtimeDirectory));
  splitChunks.cacheGroups = {
    ...splitChunks.cacheGroups,
    codeFencesLazy: { test, chunks: 'async', minChunks: 2, priority: 15 },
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
