import { statSync } from 'node:fs';
import path from 'node:path';
import { normaliseLineEnds } from '../../core/lines/line.js';
import { grammarIdOf, type SiteLanguages } from '../../core/languages/catalogue.js';
import type { GrammarDefinition } from '../../core/languages/derived-grammars.js';
import type { CompileSettings } from '../fence/types.js';
import { HIGHLIGHTERS, type Highlighter } from '../highlighters/highlighter.js';
import { recordSources } from '../loads/source-files.js';
import { codeVersion, packageName } from '../package.js';
import { digest, Inputs, type InputRecord } from '../tasks/inputs.js';
import { taskFactory, type TaskContext } from '../tasks/task.js';
import type { CodeFencesOptions } from './options.js';
import { resolveDefaults } from './resolve-defaults.js';
import { isOffline, resolveFences } from './resolve-fences.js';
import { resolveTransforms } from './resolve-transforms.js';
import { importDefault, OptionError, resolveModule } from './site-files.js';

/** What the program that runs the compiler tells it, besides the plugin's options. */
export interface Host extends Pick<TaskContext, 'siteDirectory' | 'progressBar' | 'withLock'> {
  /** Processes that work on one build must share this. @default a new one */
  runId?: string;
  inlineCodeStyles?: CompileSettings['inlineCodeStyles'];
  /** With `false`, no fence's `load` runs, and its block has no `data`. @default true */
  runsLoads?: boolean;
}

/** The options with their defaults, and with every path checked. */
export interface Site {
  options: CodeFencesOptions;
  settings: CompileSettings;
  grammarFiles: Record<string, string>;
  /** The modules of the `live` option, by their keys in it. */
  liveFiles: [key: string, file: string][];
  /** Changes with anything but a post's own files that can change how it compiles. */
  fingerprint: string;
  /** What was read to resolve the options, such as the modules of `grammars`. */
  inputs: InputRecord;
  context: TaskContext;
}

/** Maps the values of an option, and puts its keys in lower case, as languages are. */
async function mapByLanguage<From, To>(
  table: Record<string, From> = {},
  map: (value: From, name: string) => To | Promise<To>,
): Promise<Record<string, To>> {
  const entries = Object.entries(table).map(
    async ([name, value]) => [name.toLowerCase(), await map(value, name)] as const,
  );
  return Object.fromEntries(await Promise.all(entries));
}

export async function resolveSite(
  options: CodeFencesOptions,
  host: Host & { runId: string },
): Promise<Site> {
  const { siteDirectory, runId, inlineCodeStyles = {}, runsLoads = true } = host;
  const grammarFiles = await mapByLanguage(options.grammars, (name, language) =>
    resolveModule(siteDirectory, `grammars.${language}`, name),
  );
  const grammars = await mapByLanguage(
    grammarFiles,
    async (file, language) =>
      (await importDefault(siteDirectory, `grammars.${language}`, file)) as GrammarDefinition,
  );
  const aliases = await mapByLanguage(options.aliases, (target) => target.toLowerCase());
  const languages = { aliases, grammars };

  const fileRoot = path.resolve(siteDirectory, options.fileRoot ?? '.');
  if (!statSync(fileRoot, { throwIfNoEntry: false })?.isDirectory()) {
    throw new OptionError(
      `The option fileRoot names "${options.fileRoot}", which is not a folder. Give a path relative to the site.`,
    );
  }

  const cacheDirectory = path.resolve(
    siteDirectory,
    options.cacheDirectory ?? `node_modules/.cache/${packageName}`,
  );
  const context = { ...host, cacheDirectory };
  const createTask = taskFactory(context);
  const siteInputs = new Inputs(runId);
  const setup = {
    theme: options.theme,
    languages,
    siteDirectory,
    createTask,
    inputs: siteInputs,
  };
  const highlighter = await Promise.resolve(HIGHLIGHTERS[options.highlighter ?? 'prism'](setup));

  const fences = resolveFences(siteDirectory, options, createTask);
  if (!runsLoads) for (const fence of fences.values()) delete fence.load;
  checkAliases(languages, highlighter, fences);
  const components = Array.from(fences.values(), ({ component }) => component);
  const transforms = resolveTransforms(options.transforms ?? [], siteDirectory, createTask);
  await recordSources(siteDirectory, Object.values(grammarFiles), siteInputs);
  const facts = [
    codeVersion(),
    options,
    Object.entries(siteInputs.toRecord().files).sort(),
    components,
    transforms.map(({ file }) => file),
    isOffline(options),
    runsLoads,
    inlineCodeStyles,
    highlighter.fingerprint,
  ];
  return {
    options,
    grammarFiles,
    liveFiles: (['scope', 'extensions', 'markdown'] as const).flatMap((key) => {
      const name = options.live?.[key];
      return name ? [[key, resolveModule(siteDirectory, `live.${key}`, name)]] : [];
    }),
    inputs: siteInputs.toRecord(),
    context,
    settings: {
      siteDirectory,
      fileRoot,
      lineNumbers: options.lineNumbers ?? true,
      defaults: resolveDefaults(options.defaults, { languages, highlighter, fences }),
      variables: new Map(
        Object.entries(options.variables ?? {}).map(([name, value]) => [
          name,
          normaliseLineEnds(String(value)),
        ]),
      ),
      magicComments: options.magicComments ?? [],
      languages,
      runId,
      createTask,
      highlighter,
      labels: options.labels ?? {},
      takeOver: options.takeOver,
      inlineCodeStyles,
      liveIndent: options.live?.indent ?? 2,
      prerendersLive: options.live?.prerender ?? false,
      fences,
      transforms,
    },
    fingerprint: digest(JSON.stringify(facts)),
  };
}

function checkAliases(
  languages: SiteLanguages,
  highlighter: Highlighter,
  fences: CompileSettings['fences'],
): void {
  for (const [alias, target] of Object.entries(languages.aliases)) {
    if (!grammarIdOf(alias, languages) && !highlighter.knows(alias) && !fences.has(target)) {
      throw new OptionError(
        `The option aliases.${alias} names "${target}", which is not a language. Name one of the highlighter's, one in the grammars option, or "text".`,
      );
    }
  }
}
