/* Reads gatsby-config and its themes into the list of plugins that Gatsby would make of them. */
import { existsSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import { moduleLoader } from '../compiler/loads/module-loader.js';
import { findPackage } from '../fences/bundlephobia/find-package.js';
import { MDX, PLUGIN, type ListedPlugin } from '../gatsby/internals/gatsby.js';

/** Why there can be no verdict on the posts. Its message ends with the fix. */
export class CannotRun extends Error {}

export interface SitePlugin extends ListedPlugin {
  resolve: string;
}

export interface SiteConfig {
  directory: string;
  file: string;
  /** With those of themes, and with sub-plugins, in Gatsby's order. */
  plugins: SitePlugin[];
}

type Entry = string | { resolve: string; options?: Record<string, unknown> };

/** `gatsby-config` or `gatsby-node` in a folder. Gatsby prefers TypeScript. */
export const gatsbyFileIn = (directory: string, name: string): string | undefined =>
  ['ts', 'js', 'mjs'].map((end) => path.join(directory, `${name}.${end}`)).find(existsSync);

/** The gatsby-config in or above the first of `starts` to have one. */
export function findConfig(starts: readonly string[]): string {
  for (const start of starts) {
    for (let folder = start, last; folder !== last; last = folder, folder = path.dirname(folder)) {
      const file = gatsbyFileIn(folder, 'gatsby-config');
      if (file) return file;
    }
  }
  throw new CannotRun(
    `There is no gatsby-config.js, .mjs or .ts in or above ${starts[0]}. Run this in a site, or name its posts.`,
  );
}

/** Loads a package as code in `directory` would, so that it is found with any package manager. */
export const requireFrom = (directory: string): NodeJS.Require =>
  createRequire(path.join(directory, 'package.json'));

/** One of the packages that the site's Gatsby depends on, or one that the package before it does. */
export function fromGatsby(site: string, ...names: string[]): unknown {
  let directory = site;
  for (const name of ['gatsby', ...names]) {
    const found = findPackage(name, directory);
    if (!found) throw new CannotRun(`${name} is not installed. Install the site's packages.`);
    directory = found.directory;
  }
  return requireFrom(directory)(directory);
}

export async function importFile(file: string): Promise<unknown> {
  const module: unknown = file.endsWith('.ts')
    ? await moduleLoader(path.dirname(file), { moduleCache: true }).import(file)
    : await import(pathToFileURL(file).href);
  // Twice, as CommonJS that was compiled from an ES module has a `default` of its own.
  const preferDefault = (value: unknown): unknown =>
    (value as { default?: unknown } | undefined)?.default ?? value;
  return preferDefault(preferDefault(module));
}

export async function readSiteConfig(file: string): Promise<SiteConfig> {
  const directory = path.dirname(file);
  const plugins: SitePlugin[] = [];

  /** Gatsby treats every plugin as a theme, whose own plugins come before it. */
  async function addPluginsOf(config: string, themeOptions: unknown): Promise<void> {
    for (const entry of await entriesOf(config, themeOptions)) {
      const plugin = pluginOf(entry, config, directory);
      const theme = plugin.name !== PLUGIN && gatsbyFileIn(plugin.resolve, 'gatsby-config');
      if (theme && theme !== config) await addPluginsOf(theme, plugin.pluginOptions);

      const key = plugin.name === MDX ? 'gatsbyRemarkPlugins' : 'plugins';
      const inner = plugin.pluginOptions[key];
      const isRemark = plugin.name === MDX || plugin.name.endsWith('transformer-remark');
      const subPlugins =
        isRemark && Array.isArray(inner)
          ? (inner as Entry[]).map((each) => pluginOf(each, config, directory))
          : [];
      if (subPlugins.length) plugin.pluginOptions = { ...plugin.pluginOptions, [key]: subPlugins };
      for (const each of [plugin, ...subPlugins])
        if (!plugins.some((other) => isDeepStrictEqual(other, each))) plugins.push(each);
    }
  }
  await addPluginsOf(file, {});
  return { directory, file, plugins };
}

async function entriesOf(file: string, themeOptions: unknown): Promise<Entry[]> {
  type Config = { plugins?: Entry[] } | undefined;
  try {
    const loaded = (await importFile(file)) as Config | ((options: unknown) => Config);
    const config = typeof loaded === 'function' ? loaded(themeOptions) : loaded;
    return (config?.plugins ?? []).filter(Boolean);
  } catch (error) {
    // The rest of the stack is Node's and ours.
    const detail = String((error as Error | undefined)?.stack ?? error).replace(
      /\n +at .*(?:node:|node_modules|[\\/]bundled[\\/]).*/g,
      '',
    );
    throw new CannotRun(`${file} failed to load. Correct it, as a build needs it too.\n${detail}`);
  }
}

function pluginOf(entry: Entry, config: string, site: string): SitePlugin {
  const { resolve: name, options } = typeof entry === 'string' ? { resolve: entry } : entry;
  const pluginOptions = options ?? {};
  // It may be running from outside the site's packages.
  if (name === PLUGIN) return { name, resolve: site, pluginOptions };
  const resolve = typeof name === 'string' && folderOf(name, path.dirname(config), site);
  if (!resolve) {
    throw new CannotRun(
      `${config} lists the plugin "${name}", which was not found. Install the site's packages.`,
    );
  }
  const manifest = path.join(resolve, 'package.json');
  const declared = existsSync(manifest) && (requireFrom(site)(manifest) as { name?: string }).name;
  return { name: declared || path.basename(resolve), resolve, pluginOptions };
}

/** A plugin is named by a folder in `plugins`, by a package, or by a path to its folder or a file in it. */
function folderOf(name: string, from: string, site: string): string | undefined {
  const isPath = path.isAbsolute(name) || name.startsWith('.');
  const local = isPath ? path.resolve(from, name) : path.join(site, 'plugins', name);
  const stats = statSync(local, { throwIfNoEntry: false });
  if (stats) return stats.isDirectory() ? local : path.dirname(local);
  return (findPackage(name, from) ?? findPackage(name, site))?.directory;
}
