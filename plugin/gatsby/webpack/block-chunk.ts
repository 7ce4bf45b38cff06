import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Compiler } from 'webpack';
import { packageName, RUNTIME_ALIAS, runtimeDirectory } from '../../compiler/package.js';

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
