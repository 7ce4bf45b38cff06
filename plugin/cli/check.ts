/* `check`: runs the build's compiler over a site's posts, with no Gatsby. */
import { readFileSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { createCompiler, type Compiler } from '../compiler/compiler.js';
import { noticesOfDefaults } from '../compiler/options/resolve-defaults.js';
import { OptionError } from '../compiler/options/site-files.js';
import { peerAdvice } from '../compiler/peers.js';
import { diagnostic, isSiteWide, withoutPlace, type Diagnostic } from '../core/diagnostics.js';
import { findPackage } from '../fences/bundlephobia/find-package.js';
import {
  MARKDOWN,
  MDX,
  mergedOptions,
  PLUGIN,
  type GatsbyState,
} from '../gatsby/internals/gatsby.js';
import { misspeltLabels } from '../gatsby/misspelt-labels.js';
import { pluginOptionsSchema } from '../gatsby/options-schema.js';
import { findOtherPlugins } from '../gatsby/other-highlighters.js';
import { findPosts, type Search } from './find-posts.js';
import { createParser, extensionsOf, type CompileFile } from './parsers.js';
import type { ProgressLine } from './progress.js';
import type { CheckResult, Fault } from './report.js';
import {
  CannotRun,
  findConfig,
  fromGatsby,
  readSiteConfig,
  type SiteConfig,
  type SitePlugin,
} from './site-config.js';

export async function check(
  search: Search & { onPost: ProgressLine['update'] },
): Promise<CheckResult> {
  const { cwd, paths, onPost } = search;
  // A hook in a monorepo runs above the site, and names files in it.
  const configFile = realpathSync(
    findConfig([cwd, ...paths.map((each) => path.resolve(cwd, each))]),
  );
  // Configs read .env files and name folders from there.
  process.chdir(path.dirname(configFile));
  const site = await readSiteConfig(configFile);
  const notes: string[] = [];
  const compiler = await compilerOf(site, notes);
  const plugins = parserPluginsOf(site, compiler, notes);
  const files = findPosts(site, [...new Set(plugins.flatMap(extensionsOf))], search, notes);

  const faults = (await noticesOfOptions(compiler)).map((each) => faultOf(each, site.file));
  const parsers = new Map<SitePlugin, CompileFile>();
  let fences = 0;
  for (const [index, file] of files.entries()) {
    onPost(index, files.length, path.relative(cwd, file));
    const plugin = plugins.find((each) => extensionsOf(each).includes(path.extname(file)))!;
    if (!parsers.has(plugin))
      parsers.set(plugin, await createParser(plugin, { site, compiler, notes }));
    const post = await checkPost(file, parsers.get(plugin)!);
    fences += post.fences;
    for (const fault of post.faults)
      if (!isSiteWide(fault.code) || !faults.some(({ code }) => code === fault.code))
        faults.push(fault);
  }
  return { posts: files.length, fences, faults, notes: [...new Set(notes)] };
}

/** As much of Gatsby's store as the readers of plugins' options need. */
const stateOf = ({ plugins }: SiteConfig): GatsbyState =>
  ({ flattenedPlugins: plugins }) as Partial<GatsbyState> as GatsbyState;

async function compilerOf(site: SiteConfig, notes: string[]): Promise<Compiler> {
  const entries = site.plugins.filter(({ name }) => name === PLUGIN);
  if (entries.length === 0)
    throw new CannotRun(`Neither ${site.file} nor a theme lists ${PLUGIN}. Add it to \`plugins\`.`);
  for (const entry of entries) validateOptions(entry, site, notes);
  try {
    const host = { siteDirectory: site.directory, runsLoads: false };
    return await createCompiler(mergedOptions(stateOf(site)), host);
  } catch (error) {
    throw error instanceof OptionError ? new CannotRun(error.message) : error;
  }
}

/** As Gatsby does: a wrong value stops it, an unknown option does not, and "2" becomes 2. */
function validateOptions(entry: SitePlugin, site: SiteConfig, notes: string[]): void {
  if (Object.keys(entry.pluginOptions).length === 0) return;
  const Joi = fromGatsby(site.directory, 'joi') as Parameters<typeof pluginOptionsSchema>[0]['Joi'];
  const schema = pluginOptionsSchema({ Joi }) as ReturnType<typeof Joi.object>;
  const result = schema
    .pattern(/./, Joi.any().warning('any.unknown', {}))
    .validate(entry.pluginOptions, { abortEarly: false });
  if (result.error)
    throw new CannotRun(`Correct the plugin's options in gatsby-config: ${result.error.message}.`);
  for (const { path: [key] = [] } of result.warning?.details ?? [])
    if (key !== 'plugins') notes.push(`The plugin has no option "${key}", so it is ignored.`);
  entry.pluginOptions = result.value as SitePlugin['pluginOptions'];
}

const noticesOfOptions = async (site: Compiler): Promise<Diagnostic[]> => [
  ...(await misspeltLabels(site)).map((text) => diagnostic('unknown-label', text)),
  ...noticesOfDefaults(site.settings.defaults).map((text) => diagnostic('unclear-switch', text)),
];

/** The entries of the two plugins that read posts, with other highlighters switched off. MDX is first. */
function parserPluginsOf(site: SiteConfig, { options }: Compiler, notes: string[]): SitePlugin[] {
  const leftToOthers = new Set<string>();
  for (const { name, kind, parent, switchOff } of findOtherPlugins(stateOf(site))) {
    if (kind === 'suspect' || (kind === 'companion' && !options.takeOver)) continue;
    switchOff();
    if (options.takeOver === false) {
      leftToOthers.add(parent);
      notes.push(`The posts of ${parent} were skipped, as ${name} renders their fences.`);
    } else if (!options.takeOver) {
      notes.push(`In a build, ${name} takes fences first. Set \`takeOver: true\` to replace it.`);
    }
  }
  const plugins = ([MDX, MARKDOWN] as const).flatMap((name) => {
    // The site's own entry comes after a theme's.
    const plugin = site.plugins.filter((each) => each.name === name).at(-1);
    if (!plugin || leftToOthers.has(name)) return [];
    const advice = peerAdvice(PLUGIN, { [name]: findPackage(name, plugin.resolve)?.manifest });
    if (advice) throw new CannotRun(advice);
    return plugin;
  });
  if (plugins.length > 0) return plugins;
  throw new CannotRun(
    leftToOthers.size
      ? 'Another highlighter renders every fence. Set `takeOver: true` to replace it.'
      : `The site has neither ${MDX} nor ${MARKDOWN}. Add one to the plugins in gatsby-config.`,
  );
}

function faultOf(found: Diagnostic, file: string, lines: readonly string[] = []): Fault {
  const { line, code, severity } = found;
  const source = line === undefined ? undefined : lines[line - 1];
  return { file, line, code, severity, message: withoutPlace(found), source };
}

/** Never fails, so that one post cannot hide the others. */
async function checkPost(
  file: string,
  compile: CompileFile,
): Promise<{ fences: number; faults: Fault[] }> {
  let text = '';
  let fences = 0;
  let found: Diagnostic[];
  try {
    text = readFileSync(file, 'utf8').replace(/^\uFEFF/, '');
    const { blocks, diagnostics } = await compile(file, text);
    [fences, found] = [blocks.length, diagnostics];
  } catch (error) {
    found = [unreadable(error)];
  }
  const lines = found.length ? text.split(/\r\n?|\n/) : [];
  const unique = new Map(found.map((each) => [each.message, faultOf(each, file, lines)]));
  return { fences, faults: [...unique.values()].sort((a, b) => (a.line ?? 0) - (b.line ?? 0)) };
}

/** The errors of MDX have a `line`. Those of YAML have a `mark`, which counts from 0. */
interface ParseError {
  reason?: string;
  message?: string;
  line?: number | null;
  mark?: { line: number };
}

function unreadable(error: unknown): Diagnostic {
  const { reason, message = String(error), line, mark } = Object(error) as ParseError;
  const cause = (reason ?? message).replace(/\.?\s*$/, '.');
  // For a tag that is never closed, MDX gives the place only in its words.
  const inWords = Number(/\((\d+):\d+-\d+:\d+\)/.exec(cause)?.[1]) || undefined;
  const advice = `The post cannot be read: ${cause} Correct that, so that its fences can be checked.`;
  return {
    ...diagnostic('unreadable-post', advice),
    line: mark ? mark.line + 1 : (line ?? inWords),
  };
}
