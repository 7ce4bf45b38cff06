/* Which files are posts: those that the site sources, or those that the command line names. */
import { realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { isInside, withSlashes } from '../compiler/paths.js';
import { CannotRun, fromGatsby, type SiteConfig } from './site-config.js';

/** What we use of globby 11, which is Gatsby's. */
interface Globby {
  sync(pattern: string, options: object): string[];
  hasMagic(pattern: string): boolean;
}

type Anymatch = (matchers: unknown, file: string, options: object) => boolean;

interface Source {
  path: string;
  ignore?: unknown;
}

export interface Search {
  cwd: string;
  /** Files, folders and globs, from `cwd`. With none, the folders that the site sources. */
  paths: readonly string[];
  allowsEmpty: boolean;
}

const NEVER_POSTS = ['node_modules', 'bower_components', '.git', '.cache'].map(
  (folder) => `**/${folder}/**`,
);

export function findPosts(
  site: SiteConfig,
  extensions: readonly string[],
  { cwd, paths, allowsEmpty }: Search,
  notes: string[],
): string[] {
  const isPost = (file: string): boolean => extensions.includes(path.extname(file));
  const sources = sourcesOf(site);
  const globby = (): Globby => fromGatsby(site.directory, 'globby') as Globby;
  const match = (pattern: string, folder: string, ignore = NEVER_POSTS): string[] =>
    globby()
      .sync(pattern, { cwd: folder, ignore, dot: true, expandDirectories: false })
      .map((file) => path.resolve(folder, file))
      .filter((file) => isPost(file) && !isIgnored(file, sources, site));
  // A build copies Markdown from `static` to `public`.
  const below = (folder: string): string[] =>
    match('**/*', folder, folder === site.directory ? [...NEVER_POSTS, 'public/**'] : undefined);
  // The site's folder is a real path, which a link above it hides. A build keeps the links inside it.
  const asInSite = (folder: string): string =>
    isInside(site.directory, folder) ? folder : realpathSync(folder);
  const kinds = `${extensions.join(', ')} file`;

  function postsAt(given: string): string[] {
    const file = path.resolve(cwd, given);
    const stats = statSync(file, { throwIfNoEntry: false });
    // A name that exists is no glob, as `src/pages/[slug].mdx` is not.
    if (stats?.isFile())
      return isPost(file) ? [path.join(asInSite(path.dirname(file)), path.basename(file))] : [];
    if (!stats && path.extname(file) && !globby().hasMagic(withSlashes(given))) {
      // A hook is also given the files that a commit deletes.
      if (isPost(file)) notes.push(`${given} does not exist, and was skipped.`);
      return [];
    }
    const found = stats ? below(asInSite(file)) : match(withSlashes(given), cwd);
    if (found.length || allowsEmpty) return found;
    throw new CannotRun(`"${given}" leads to no ${kinds}. Correct it, or pass --allow-empty.`);
  }

  const posts = paths.length
    ? paths.flatMap(postsAt)
    : sources.flatMap(({ path: source }) => {
        const stats = statSync(source, { throwIfNoEntry: false });
        return stats?.isDirectory()
          ? below(source)
          : [source].filter(() => stats && isPost(source));
      });
  if (posts.length === 0 && !allowsEmpty) {
    const reason = paths.length
      ? `none of the paths is an existing ${kinds}. Name a post, or pass --allow-empty.`
      : `the folders of gatsby-source-filesystem hold no ${kinds}. Name the posts' folder.`;
    throw new CannotRun(`Found no post: ${reason}`);
  }
  return Array.from(new Set(posts)).sort();
}

const sourcesOf = ({ plugins, directory }: SiteConfig): Source[] =>
  plugins.flatMap(({ name, pluginOptions: { path: folder, ignore } }) =>
    name === 'gatsby-source-filesystem' && typeof folder === 'string'
      ? { path: path.resolve(directory, folder), ignore }
      : [],
  );

/** Whether every source that holds a file has an `ignore` for it, or for a folder on the way to it. */
function isIgnored(file: string, sources: readonly Source[], site: SiteConfig): boolean {
  const holders = sources.filter((source) => isInside(source.path, file));
  const ignores = ({ path: root, ignore }: Source): boolean => {
    if (!ignore) return false;
    // The matcher of the source plugin's watcher, which takes globs, regexes and functions.
    const anymatch = fromGatsby(site.directory, 'chokidar', 'anymatch') as Anymatch;
    for (let step = file; step.length > root.length; step = path.dirname(step))
      if (anymatch(ignore, step, { dot: true })) return true;
    return false;
  };
  return holders.length > 0 && holders.every(ignores);
}
