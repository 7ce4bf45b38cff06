import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { closest, distance } from 'fastest-levenshtein';
import { recordSources } from '../compiler/loads/source-files.js';
import type { Site } from '../compiler/options/resolve-site.js';
import { runtimeDirectory } from '../compiler/package.js';
import { Inputs } from '../compiler/tasks/inputs.js';
import { BLOCK_LABELS, LISTING_LABELS, type LabelTable } from '../core/labels.js';
import { quote } from '../core/problem.js';
import { FEATURES } from '../features/features.js';
import { PACKAGE_LABELS } from '../fences/bundlephobia/labels.js';
import { MERMAID_LABELS } from '../fences/mermaid/labels.js';
import { EDITOR_LABELS } from '../live/editor/labels.js';
import { PLAYGROUND_LABELS } from '../live/playground/labels.js';
import type { Feature } from '../render/block/types.js';
import { LIVE_LABELS } from '../render/live-block/labels.js';

const TABLES: LabelTable[] = [
  BLOCK_LABELS,
  EDITOR_LABELS,
  LISTING_LABELS,
  LIVE_LABELS,
  PLAYGROUND_LABELS,
  PACKAGE_LABELS,
  MERMAID_LABELS,
  ...Object.values<Feature>(FEATURES).map(({ labels = {} }) => labels),
];

export const LABEL_NAMES = TABLES.flatMap((table) => Object.keys(table));

/** The label of ours that a name is one or two slips from. */
function nearMissOf(name: string): string | undefined {
  const lowerCase = LABEL_NAMES.map((each) => each.toLowerCase());
  const nearest = closest(name.toLowerCase(), lowerCase);
  const isNear = distance(name.toLowerCase(), nearest) <= (name.length > 3 ? 2 : 1);
  return isNear && !LABEL_NAMES.includes(name)
    ? LABEL_NAMES[lowerCase.indexOf(nearest)]
    : undefined;
}

const SOURCE_FILE = /\.[cm]?[jt]sx?$|(?<!package)\.json$/;
const isSource = (file: string): boolean =>
  SOURCE_FILE.test(file) && existsSync(file) && statSync(file).isFile();

/**
 * The code that may declare labels: the modules of the options `fences` and `live`, the files in `src`
 * that use labels, and what those import. The rest of `src` may hold the translations themselves.
 */
async function codeWithLabels({ settings, liveFiles }: Site): Promise<string> {
  const isTheSites = (file: string): boolean => !file.startsWith(runtimeDirectory);
  const src = path.join(settings.siteDirectory, 'src');
  const inSrc = statSync(src, { throwIfNoEntry: false })?.isDirectory()
    ? readdirSync(src, { recursive: true, encoding: 'utf8' }).map((name) => path.join(src, name))
    : [];
  const modules = [
    ...Array.from(settings.fences.values(), ({ component }) => component).filter(isTheSites),
    ...liveFiles.map(([, file]) => file),
    ...inSrc.filter(
      (file) => isSource(file) && /\b(?:useLabels|Playground)\b/.test(readFileSync(file, 'utf8')),
    ),
  ];
  const inputs = new Inputs(settings.runId);
  await recordSources(settings.siteDirectory, modules, inputs);
  return Object.keys(inputs.toRecord().files)
    .filter((file) => isTheSites(file) && isSource(file))
    .map((file) => readFileSync(file, 'utf8'))
    .join('\n');
}

/** A label is declared as a key of a table or of commands, or as the name of a drop-down. */
const DECLARATION =
  /\bmenu\s*:\s*["']([^"'\n]+)|["']([^"'\s]+)["']\s*:|(?<![\w$.])([\w$]+)\s*[:,}]/g;

/**
 * A message for each key of the `labels` option that is near one of ours and is not the site's own.
 * Its components run only as pages render, so their source is read, and only after a near miss.
 */
export async function misspeltLabels(site: Site): Promise<string[]> {
  const suspects = Object.keys(site.settings.labels).filter(nearMissOf);
  if (suspects.length === 0) return [];
  const declarations = (await codeWithLabels(site)).matchAll(DECLARATION);
  const own = new Set(Array.from(declarations, ([, menu, quoted, bare]) => menu ?? quoted ?? bare));
  return suspects
    .filter((name) => !own.has(name))
    .map(
      (name) =>
        `The option labels has ${quote(name)}, which is no label of ours. Did you mean ${quote(nearMissOf(name)!)}?`,
    );
}
