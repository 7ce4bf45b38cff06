import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Chunk, Compiler, Module, RuleSetRule } from 'webpack';
import { packageName, RUNTIME_ALIAS, runtimeDirectory } from '../../compiler/package.js';
import { LEAN_COMPILER_RULES } from './lean-compilers.js';

const ENTRY = path.join(runtimeDirectory, 'render', 'block', 'shared-chunk.js');
/** These run on pages that render no block with React, and need only a module or two. */
const MARKDOWN_SCRIPT = /[\\/]render[\\/]markdown[\\/](?:watch|activate)\.js$/;

/**
 * Puts the static block into one chunk that pages share. It is too small for Gatsby to do so, which
 * would copy it into every page's chunk: fetched again on each page, and minified again for each.
 */
export function shareBlockChunk(compiler: Compiler): void {
  const { splitChunks } = compiler.options.optimization;
  if (!splitChunks) return;
  importThroughEntry(compiler);
  splitChunks.cacheGroups = {
    ...splitChunks.cacheGroups,
    codeFences: {
      name: 'code-fences',
      chunks: 'async',
      test: (module: { nameForCondition: () => string | null }) =>
        isMember(module.nameForCondition() ?? ''),
      minSize: 0,
      // A file of its own compresses less well, which only pays once several pages share it.
      minChunks: 10,
      priority: 25,
    },
  };
}

let members: Set<string> | undefined;

function isMember(file: string): boolean {
  members ??= new Set(
    Array.from(readFileSync(ENTRY, 'utf8').matchAll(/from "(.+)"/g), ([, specifier]) =>
      path.resolve(ENTRY, '..', specifier!),
    ),
  );
  return file === ENTRY || members.has(file);
}

/** webpack merges modules only if nothing else imports them, and wraps each one that it cannot merge. */
function importThroughEntry(compiler: Compiler): void {
  // Otherwise webpack would go past the entry again.
  compiler.options.module.rules.push({ test: ENTRY, sideEffects: true });
  compiler.hooks.normalModuleFactory.tap(packageName, (factory) => {
    factory.hooks.beforeResolve.tap(packageName, (data) => {
      const { issuer } = data.contextInfo;
      const file = path.resolve(
        data.context,
        data.request.replace(RUNTIME_ALIAS, runtimeDirectory),
      );
      if (isMember(file) && !isMember(issuer) && !MARKDOWN_SCRIPT.test(issuer))
        data.request = ENTRY;
    });
  });
}

type ChunkNamer = (module: Module, chunks: Chunk[], key: string) => string | undefined;

const isOurs = (chunk: Chunk): boolean =>
  Array.from(chunk.groupsIterable).some(({ origins }) =>
    origins.some(
      ({ module, request }) =>
        request?.startsWith(RUNTIME_ALIAS) ||
        module?.nameForCondition()?.startsWith(runtimeDirectory),
    ),
  );

/**
 * Gatsby names what chunks share after those chunks, so all that any two nameless ones share ends up
 * in one file: a script block would load the playground's highlighter. With no name, webpack keeps them apart.
 */
export function keepLazyChunksApart(compiler: Compiler): void {
  const { cacheGroups } = compiler.options.optimization.splitChunks || {};
  const shared = cacheGroups?.shared as { name?: ChunkNamer | string } | undefined;
  const nameOf = shared?.name;
  if (!shared || typeof nameOf !== 'function') return;
  shared.name = (module, chunks, key) =>
    chunks.every(({ name }) => !name) && chunks.some(isOurs)
      ? undefined
      : nameOf(module, chunks, key);
}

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
