/* Shiki takes seconds to compile its grammars. In a thread it does so while webpack gets on. */
import type { PrismTheme } from 'prism-react-renderer';
import type { TaskModule } from '../../../features/tasks.js';
import type { Run } from '../../../core/view/types.js';
import type { AnyThemeOption } from '../theme-option.js';
import { findShiki } from './installed-shiki.js';
import { resolveTheme, type ResolvedTheme } from './resolved-theme.js';
import { createScanner, type Scanner } from './scanner.js';

export interface ShikiSetup {
  /** Where to look for Shiki. */
  directories: string[];
  theme: AnyThemeOption;
}

export type ShikiRequest = 'profile' | [languageId: string, code: string];

/** All that a build needs of Shiki while every block is in the cache. */
export interface Profile extends Pick<ResolvedTheme, 'isByScope'> {
  themes: PrismTheme[];
  languages: [name: string, id: string][];
}

/** The runs of a text, without the text. */
export interface PackedRuns {
  paths: string[][];
  /** For each run of each line, its length and the index of its path. */
  lines: [length: number, path: number][][];
}

function pack(lines: readonly Run[][]): PackedRuns {
  const paths = Array.from(new Set(lines.flat().map((run) => JSON.stringify(run.path))));
  return {
    paths: paths.map((json) => JSON.parse(json) as string[]),
    lines: lines.map((runs) =>
      runs.map((run) => [run.text.length, paths.indexOf(JSON.stringify(run.path))]),
    ),
  };
}

const shikiTask: TaskModule<ShikiSetup, ShikiRequest, Profile | PackedRuns> = async (setup) => {
  const shiki = findShiki(setup.directories);
  const resolved = await resolveTheme(shiki, setup.theme);
  const { bundledLanguagesInfo } = await shiki.load('langs');
  const languages = bundledLanguagesInfo.flatMap(({ id, aliases = [] }) =>
    [id, ...aliases].map((name): [string, string] => [name.toLowerCase(), id]),
  );
  let scan: Scanner | undefined;

  return async (request) => {
    if (request === 'profile') {
      return { themes: resolved.themes, isByScope: resolved.isByScope, languages };
    }
    scan ??= await createScanner(shiki, new Map(languages), resolved);
    return pack(await scan(...request));
  };
};

export default shikiTask;
