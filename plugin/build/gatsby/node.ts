import type { CreateWebpackConfigArgs, ParentSpanPluginArgs } from 'gatsby';
import { emitGrammarAssets } from '../webpack/grammar-assets.js';
import { LEAN_RULES, shareBlockChunk, skipBabel } from '../webpack/lean-bundles.js';
import { loadProgress } from './load-progress.js';
import type { CodeFencesOptions } from '../options/options.js';
import { packageName, RUNTIME_ALIAS, runtimeDirectory } from '../package.js';
import { resolveSite, type Site } from '../options/resolve-site.js';
import { OptionError } from '../options/site-files.js';
import { writeSiteModules } from '../webpack/site-modules.js';
import { compileStepPlugin } from '../webpack/webpack-plugin.js';

export { pluginOptionsSchema } from '../options/options-schema.js';

interface GatsbyState {
  flattenedPlugins: { name: string; pluginOptions: CodeFencesOptions }[];
  program: { directory: string };
}

/** A theme and its site may both list the plugin. The last entry acts for all. */
let active: { entry: CodeFencesOptions; site: Site } | undefined;

function mergeOptions(entries: CodeFencesOptions[]): CodeFencesOptions {
  const merged: Record<string, unknown> = {};
  for (const [key, value] of entries.flatMap(
    (entry) => Object.entries(entry) as [string, unknown][],
  )) {
    const isTable = typeof value === 'object' && key !== 'theme';
    merged[key] = isTable ? { ...(merged[key] as object), ...value } : value;
  }
  return merged;
}

export async function onPreInit(
  { store, reporter }: ParentSpanPluginArgs,
  entry: CodeFencesOptions,
): Promise<void> {
  // Gatsby copies a plugin's options into every page's JavaScript. Ours hold themes and paths.
  Object.defineProperty(entry, 'toJSON', { value: () => ({}), configurable: true });

  const { flattenedPlugins, program } = (store.getState as () => GatsbyState)();
  if (!flattenedPlugins.some(({ name }) => name === 'gatsby-plugin-mdx')) {
    reporter.panic(
      `${packageName} needs gatsby-plugin-mdx. Run "npm install gatsby-plugin-mdx @mdx-js/react@2", and add 'gatsby-plugin-mdx' to the plugins in gatsby-config.`,
    );
  }
  const entries = flattenedPlugins
    .filter(({ name }) => name === packageName)
    .map((plugin) => plugin.pluginOptions);
  try {
    active = {
      entry,
      site: await resolveSite(program.directory, mergeOptions(entries), loadProgress(reporter)),
    };
  } catch (error) {
    if (error instanceof OptionError) reporter.panic(`${packageName}: ${error.message}`);
    throw error;
  }
}

export function onCreateWebpackConfig(
  { actions, reporter, stage }: CreateWebpackConfigArgs,
  entry: CodeFencesOptions,
): void {
  if (active?.entry !== entry) return;
  const { site } = active;
  const isServer = stage.endsWith('html');
  // While an author types in `gatsby develop`, a half-written fence must not take the page away.
  const isStrict = site.options.strict === true && stage.startsWith('build');
  actions.setWebpackConfig({
    resolve: { alias: { [RUNTIME_ALIAS]: runtimeDirectory, ...writeSiteModules(site, isServer) } },
    module: { rules: LEAN_RULES },
    // Otherwise webpack hands a module that threw, unfinished, to the next fence that needs it.
    output: { strictModuleErrorHandling: true },
    plugins: [
      compileStepPlugin(site, reporter, { isStrict, isServer }),
      { apply: skipBabel },
      ...(stage.startsWith('build') ? [{ apply: shareBlockChunk }] : []),
      ...(isServer ? [] : [{ apply: emitGrammarAssets }]),
    ],
  });
}
