import type { Post } from '../fence/post.js';
import type { PostModule } from './post-module.js';

/** What the bundler does for the post that is being compiled. */
export interface PostHost {
  isServer: boolean;
  /** Whether this bundle is one that can tell the author of fences which another `pre` took. */
  checksProvider: boolean;
  /** The file that an import leads to, by the bundler's own rules. */
  resolve: (directory: string, specifier: string) => Promise<string | undefined>;
  /** If this import cannot be bundled, blame `place` and let the build go on. */
  noteLiveImport: (specifier: string, place: string) => void;
  /** Called once for each compile, even with nothing to say. */
  finish: (post: Post) => void;
}

/** One MDX file while it is compiled. */
export interface MdxPost {
  post: Post;
  directory: string;
  module: PostModule;
  /** The names that its own imports and exports declare. */
  bindings: readonly string[];
  host: PostHost;
}
