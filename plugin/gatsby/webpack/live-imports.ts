/*
 * A live block may import a package that is installed but cannot run in a browser. webpack finds that
 * out only in the package's own imports, and would fail the site's build for one example.
 */
import type { Compilation, Module } from 'webpack';
import { cachedDataOf, calledSpecifierOf } from '../internals/webpack.js';

interface PostData {
  /** The `file:line` of each live block's import, by specifier. */
  liveImports: Record<string, string>;
}

export function noteLiveImport(post: Module, specifier: string, place: string): void {
  const data = cachedDataOf<PostData>(post);
  data.liveImports = { [specifier]: place, ...data.liveImports };
}

/**
 * Takes away the errors of modules that only live blocks lead to, and gives a message for each such
 * import. webpack makes those modules throw, which the block then shows.
 */
export function excuseLiveImports(compilation: Compilation): string[] {
  const messages = new Map<string, string>();
  compilation.errors = compilation.errors.filter((error) => {
    const imports = error.module ? liveImportsOf(error.module, compilation) : [];
    const reason = error.message.split('\n')[0]!.replace(/ in '.*'$/, '');
    for (const [specifier, place] of imports) {
      const start = `${place}: The live block cannot import \`${specifier}\`.`;
      if (!messages.has(start))
        messages.set(start, `${start} Import a module that can run in a browser. ${reason}`);
    }
    return imports.length === 0;
  });
  return Array.from(messages.values());
}

/** The live imports that lead to a module; none if anything else does too. */
function liveImportsOf(module: Module, { moduleGraph }: Compilation): [string, string][] {
  const imports: [string, string][] = [];
  const ancestors = new Set([module]);
  for (const ancestor of ancestors) {
    for (const { originModule, dependency } of moduleGraph.getIncomingConnections(ancestor)) {
      if (!originModule) return [];
      // A live block uses `import()` in the browser and `require` on the server, unlike the post itself.
      const specifier = calledSpecifierOf(dependency);
      const place = specifier && cachedDataOf<PostData>(originModule).liveImports?.[specifier];
      if (place) imports.push([specifier, place]);
      else ancestors.add(originModule);
    }
  }
  return imports;
}
