import type { Chunk, Compiler, Module } from 'webpack';
import { RUNTIME_ALIAS, runtimeDirectory } from '../../compiler/package.js';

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
