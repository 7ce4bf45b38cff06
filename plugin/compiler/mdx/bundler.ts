import path from 'node:path';
import { moduleLoader, resolveImport } from '../loads/module-loader.js';

/** What the compiler needs of the bundler that an MDX post is compiled for. */
export interface Bundler {
  isServer: boolean;
  /** Whether a page may get a new version of the post's module while it is open. */
  isHot?: boolean;
  /** Whether to add the check that warns when another `pre` component takes the fences. */
  checksProvider: boolean;
  /** The file that an import leads to, by the bundler's own rules. */
  resolve: (directory: string, specifier: string) => Promise<string | undefined>;
  /** If this import cannot be bundled, blame `place` and let the build go on. */
  noteLiveImport?: (specifier: string, place: string) => void;
}

/** In place of a bundler, for a post whose module will not be run. */
export const nodeResolver = (siteDirectory: string): Bundler => ({
  isServer: false,
  checksProvider: false,
  resolve: (directory, specifier) =>
    Promise.resolve(
      resolveImport(moduleLoader(siteDirectory), specifier, path.join(directory, 'post.mdx')),
    ),
});
