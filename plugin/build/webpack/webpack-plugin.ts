import type { Reporter } from 'gatsby';
import type { Compiler, LoaderContext, WebpackPluginInstance } from 'webpack';
import { withSlashes } from '../paths.js';
import { rehypeCodeFences } from '../mdx/rehype-code-fences.js';
import type { PostHost } from '../mdx/types.js';
import { excuseLiveImports, noteLiveImport } from './live-imports.js';
import { addRehypePlugin } from './mdx-rule.js';
import { packageName } from '../package.js';
import type { Site } from '../options/resolve-site.js';

/** What each post last warned of. Every post is compiled for the browser and again for the server. */
const printedWarnings = new Map<string, Set<string>>();
/** In place of a post, for the warnings that come from the whole bundle. */
const LIVE_IMPORTS = '';

function warnOnce(reporter: Reporter, file: string, messages: Iterable<string>): void {
  for (const message of messages) {
    if (!printedWarnings.get(file)?.has(message)) reporter.warn(`${packageName}: ${message}`);
  }
  printedWarnings.set(file, new Set(messages));
}

/** Puts the compile step into the MDX loader, and connects it to webpack's cache and errors. */
export function compileStepPlugin(
  site: Site,
  reporter: Reporter,
  { isStrict, isServer }: { isStrict: boolean; isServer: boolean },
): WebpackPluginInstance {
  // A post can be several modules at once: Gatsby splits a page's `Head` off by a query.
  const loaders = new Map<string, Map<string, LoaderContext<unknown>>>();
  const failures = new Set<string>();

  const hostOf = (file: string): PostHost => {
    const contexts = Array.from(loaders.get(file)?.values() ?? []);
    return {
      isServer,
      async resolve(directory, specifier) {
        try {
          return await contexts[0]?.getResolve({ dependencyType: 'esm' })(directory, specifier);
        } catch {
          return undefined;
        }
      },
      noteLiveImport(specifier, place) {
        for (const { _module } of contexts) if (_module) noteLiveImport(_module, specifier, place);
      },
      finish({ diagnostics, dependencies, isCacheable }) {
        for (const context of contexts) {
          dependencies.forEach((dependency) => context.addDependency(dependency));
          // A post from the cache would be silent about its problems.
          if (!isCacheable || diagnostics.length) context.cacheable(false);
        }
        const warnings = new Set<string>();
        for (const { severity, message } of diagnostics) {
          (severity === 'error' || (severity === 'warning' && isStrict) ? failures : warnings).add(
            message,
          );
        }
        warnOnce(reporter, file, warnings);
      },
    };
  };

  return {
    apply(compiler: Compiler) {
      const { cache, module } = compiler.options;
      if (cache && cache.type === 'filesystem')
        cache.version = `${cache.version ?? ''}${site.fingerprint}`;

      if (!addRehypePlugin(module.rules, () => rehypeCodeFences(site.compile, hostOf))) {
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
          if (isStrict) excused.forEach((message) => failures.add(message));
          else if (!isServer) warnOnce(reporter, LIVE_IMPORTS, excused);

          if (failures.size) {
            const list = Array.from(failures).sort(
              new Intl.Collator('en', { numeric: true }).compare,
            );
            const heading = `${packageName} found ${list.length} ${list.length === 1 ? 'problem' : 'problems'}:`;
            compilation.errors.push(
              new compiler.webpack.WebpackError([heading, ...list].join('\n')),
            );
          }
          failures.clear();
          loaders.clear();
        });
      });
    },
  };
}
