/*
 * The cache groups by which Gatsby's production config splits the browser's bundle. A site may
 * replace them, so a missing one is passed over: that costs only bytes.
 */
import type { Chunk, Compiler, Module } from 'webpack';

/**
 * `framework` is React, and `commons` what all page templates share: every page loads both.
 * `shared` is what any two lazy chunks share.
 */
type GroupName = 'framework' | 'commons' | 'shared';

interface Group {
  test?: ((module: Module, context: unknown) => boolean) | RegExp;
  name?: ((module: Module, chunks: Chunk[], key: string) => string | undefined) | string;
}

function groupOf({ options }: Compiler, name: GroupName): Group | undefined {
  const { cacheGroups } = options.optimization.splitChunks || {};
  return (cacheGroups?.[name] || undefined) as Group | undefined;
}

export function leaveOutOf(
  compiler: Compiler,
  name: GroupName,
  isLeftOut: (file: string) => boolean,
): void {
  const group = groupOf(compiler, name);
  const { test = () => true } = group ?? {};
  if (!group || typeof test !== 'function') return;
  group.test = (module, context) =>
    !isLeftOut(module.nameForCondition() ?? '') && test(module, context);
}

/**
 * Gatsby names a shared chunk after the chunks that share it. Those of `import()` have no names, so
 * all that any two of them share lands in one file. With no name, webpack makes a file for each set.
 */
export function splitSharedChunks(compiler: Compiler, applies: (chunk: Chunk) => boolean): void {
  const shared = groupOf(compiler, 'shared');
  const nameOf = shared?.name;
  if (!shared || typeof nameOf !== 'function') return;
  shared.name = (module, chunks, key) =>
    chunks.every(({ name }) => !name) && chunks.some(applies)
      ? undefined
      : nameOf(module, chunks, key);
}

/** Priorities for groups of ours, among Gatsby's: `shared` has 10, `commons` 20 and `lib` 30. */
export const PRIORITY = { aboveShared: 15, aboveCommons: 25 };
