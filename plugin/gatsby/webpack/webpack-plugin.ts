import type { Reporter } from 'gatsby';
import type { Compiler, LoaderContext, WebpackPluginInstance } from 'webpack';
import { diagnostic, type Diagnostic } from '../../core/diagnostics.js';
import type { Root } from 'hast';
import type { Compiler as FenceCompiler } from '../../compiler/compiler.js';
import { packageName } from '../../compiler/package.js';
import { withSlashes } from '../../compiler/paths.js';
import { describeFailures, type Warnings } from '../warnings.js';
import { excuseLiveImports, noteLiveImport } from './live-imports.js';
import { addRehypePlugin } from '../internals/gatsby-plugin-mdx.js';

/** In place of a post, for the warnings that come from the whole bundle. */
const LIVE_IMPORTS = '';

/** Puts the compile step into the MDX loader, and connects it to webpack's cache and errors. */
export function compileStepPlugin(
  site: FenceCompiler,
  reporter: Reporter,
  warnings: Warnings,
  { isStrict, isServer, isBuild }: { isStrict: boolean; isServer: boolean; isBuild: boolean },
): WebpackPluginInstance {
  // A post can be several modules at once: Gatsby splits a page's `Head` off by a query.
  const loaders = new Map<string, Map<string, LoaderContext<unknown>>>();
  const failures = new Set<string>();
  const report = (post: string, diagnostics: Diagnostic[]): void =>
    warnings.report(post, diagnostics, isStrict).forEach((message) => failures.add(message));

  const compilePost = async (
    tree: Root,
    { path: file, value }: { path: string; value: unknown },
  ): Promise<void> => {
    const contexts = Array.from(loaders.get(file)?.values() ?? []);
    const { diagnostics, inputs } = await site.compileMdx(
      tree,
      { file, source: String(value) },
      {
        isServer,
        checksProvider: isServer || !isBuild,
        async resolve(directory, specifier) {
          try {
            return await contexts[0]?.getResolve({ dependencyType: 'esm' })(directory, specifier);
          } catch {
            return undefined;
          }
        },
        noteLiveImport(specifier, place) {
          for (const { _module } of contexts)
            if (_module) noteLiveImport(_module, specifier, place);
        },
      },
    );
    const { files, onlyRun } = inputs;
    for (const context of contexts) {
      for (const [name, state] of Object.entries(files)) {
        if (state === 'ENOENT') context.addMissingDependency(name);
        else if (state !== 'folder') context.addDependency(name);
      }
      // A post from the cache would be silent about its problems.
      if (onlyRun || diagnostics.length) context.cacheable(false);
    }
    report(file, diagnostics);
  };

  return {
    apply(compiler: Compiler) {
      const { cache, module } = compiler.options;
      if (cache && cache.type === 'filesystem')
        cache.version = `${cache.version ?? ''}${site.fingerprint}`;

      if (!addRehypePlugin(module.rules, () => compilePost)) {
        reporter.panic(
          `${packageName} cannot find the webpack loader of gatsby-plugin-mdx. Use gatsby-plugin-mdx 5, and keep its rule if you replace the webpack config.`,
        );
      }

      compiler.hooks.thisCompilation.tap(packageName, (compilation) => {
        const hooks = compiler.webpack.NormalModule.getCompilationHooks(compilation);
        hooks.loader.tap(packageName, (context, { resource }) => {
          const file = withSlashes(resource.replace(/\?.*/s, ''));
          if (!/\.mdx?$/.test(file)) return;
          loaders.set(
            file,
            (loaders.get(file) ?? new Map<string, LoaderContext<unknown>>()).set(
              resource,
              context as LoaderContext<unknown>,
            ),
          );
        });
        // The first hook after webpack has gathered the errors of all modules.
        compilation.hooks.seal.tap(packageName, () => {
          const excused = excuseLiveImports(compilation);
          if (isStrict || !isServer)
            report(
              LIVE_IMPORTS,
              excused.map((message) => diagnostic('live-import', message)),
            );
          if (failures.size)
            compilation.errors.push(new compiler.webpack.WebpackError(describeFailures(failures)));
          failures.clear();
          loaders.clear();
        });
      });
    },
  };
}
