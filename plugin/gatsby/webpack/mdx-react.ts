import path from 'node:path';
import type { WebpackPluginInstance } from 'webpack';
import { packageName, runtimeDirectory } from '../../compiler/package.js';
import { withSlashes } from '../../compiler/paths.js';
import { findPeer } from '../../compiler/peers.js';
import { usesImport } from '../internals/webpack.js';

const MDX_REACT = '@mdx-js/react';

const NO_MDX = path.join(runtimeDirectory, 'render', 'site', 'no-mdx.js');

/** The alias that leaves our provider and `Pre` out of a site without MDX. */
export const NO_PROVIDER = {
  [path.join(runtimeDirectory, 'gatsby', 'pages', 'browser.js')]: path.join(
    NO_MDX,
    '..',
    'no-provider.js',
  ),
};

/**
 * Gives our modules the copy of @mdx-js/react that the site's posts import: a provider from another
 * copy would not reach them. A site without MDX gets a stand-in, and need not install it.
 */
export function shareMdxReact(siteDirectory: string, hasMdx: boolean): WebpackPluginInstance {
  const siteHasCopy = findPeer(MDX_REACT, [siteDirectory]) !== undefined;
  return {
    apply(compiler) {
      compiler.hooks.normalModuleFactory.tap(packageName, (factory) => {
        factory.hooks.beforeResolve.tap(packageName, (data) => {
          if (data.request !== MDX_REACT || !data.context.startsWith(runtimeDirectory)) return;
          if (!hasMdx) data.request = NO_MDX;
          else if (siteHasCopy) data.context = siteDirectory;
        });
      });
    },
  };
}

/** Gathers the files that use `MDXProvider`, for a warning to point at. */
export function findProviderFiles(
  siteDirectory: string,
  files: Set<string>,
): WebpackPluginInstance {
  return {
    apply(compiler) {
      compiler.hooks.afterCompile.tap(packageName, ({ modules }) => {
        for (const module of modules) {
          const file = usesImport(module, 'MDXProvider') && module.nameForCondition();
          if (!file || file.startsWith(runtimeDirectory) || /@mdx-js[\\/]/.test(file)) continue;
          files.add(
            withSlashes(path.relative(siteDirectory, file)).replace(/^.*node_modules\//, ''),
          );
        }
      });
    },
  };
}
