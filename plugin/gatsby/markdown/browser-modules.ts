import { withDefaults, withFenceName } from '../../compiler/fence/defaults.js';
import type { CompileSettings } from '../../compiler/fence/types.js';
import { infoStringOfSnippet } from '../../compiler/include/snippet-line.js';
import { featureModule, LIVE_MODULES, RUNTIME_ALIAS } from '../../compiler/package.js';
import { relativeSpecifier } from '../../compiler/paths.js';
import type { FenceInfo } from '../../core/info/fence-info.js';
import { parseInfo } from '../../core/info/parse-info.js';
import { grammarIdOf } from '../../core/languages/catalogue.js';
import { ATTRIBUTES, FEATURES } from '../../features/features.js';
import type { Feature } from '../../render/block/types.js';

/** Any line that may open a fence. One too many only builds a chunk that nobody fetches. */
const OPENING = /^[ \t>*+\d.)-]*(?:(?:`{3,}|~{3,})(.*)|(<<<.+))/gm;

function infosIn(posts: readonly string[]): FenceInfo[] {
  const written = posts.flatMap((post) =>
    Array.from(
      post.matchAll(OPENING),
      ([, info, snippet = '']) => info ?? infoStringOfSnippet(snippet) ?? '',
    ),
  );
  return Array.from(new Set(written), (info) => parseInfo(info, () => undefined, ATTRIBUTES));
}

const loaders = (specifiers: [name: string, specifier: string][]): string =>
  `{${specifiers.map(([name, specifier]) => `[${JSON.stringify(name)}]:()=>import(${JSON.stringify(specifier)})`).join()}}`;

/**
 * The site's versions of `render/site/markdown*`, to be written in `directory`. webpack runs before
 * the queries that compile Markdown, so the posts are skimmed; without them, everything is offered.
 */
export function markdownModules(
  settings: CompileSettings,
  posts: readonly string[] | undefined,
  directory: string,
): Record<string, string> {
  const { fences, languages } = settings;
  const infos =
    posts && infosIn(posts).map((info) => withDefaults(withFenceName(info, settings), settings));
  const isUsed = (test: (info: FenceInfo) => unknown): boolean => infos?.some(test) ?? true;
  const isPlayground = ({ language }: FenceInfo): boolean =>
    grammarIdOf(language, languages) === 'markdown';
  const uses: Record<keyof typeof LIVE_MODULES, boolean> = {
    script: isUsed((info) => info.live && !isPlayground(info)),
    playground: isUsed((info) => info.live && isPlayground(info)),
    widgets: isUsed((info) => info.live && info.widgets),
  };

  const live = Object.entries(LIVE_MODULES).filter(([name]) => uses[name as keyof typeof uses]);
  const custom = Array.from(fences).filter(
    ([name, { importStatic }]) => !importStatic && isUsed(({ language }) => language === name),
  );
  const listening = Object.entries<Feature>(FEATURES).filter(([, { activate }]) => activate);
  const fields = [
    `features:${loaders(listening.map(([name]) => [name, `${RUNTIME_ALIAS}/${featureModule(name, 'listen')}.js`]))}`,
    `live:${loaders(live.map(([name, file]) => [name, `${RUNTIME_ALIAS}/${file}`]))}`,
    `fences:${loaders(custom.map(([name, { component }]) => [name, relativeSpecifier(directory, component)]))}`,
    live.length + custom.length ? `mount:()=>import("${RUNTIME_ALIAS}/live/mount-island.js")` : '',
  ];
  return {
    'markdown.js': `export { watchMarkdown } from "${RUNTIME_ALIAS}/render/markdown/watch.js";\n`,
    'markdown-modules.js': `export const lazyModules = {${fields.join()}};\n`,
  };
}
