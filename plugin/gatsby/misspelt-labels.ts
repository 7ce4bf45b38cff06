import { closest, distance } from 'fastest-levenshtein';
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

/** Only a near miss counts, as a site's own commands and fences may have labels of any name. */
export function misspeltLabels(labels: LabelTable): string[] {
  const lowerCase = LABEL_NAMES.map((name) => name.toLowerCase());
  return Object.keys(labels).flatMap((name) => {
    const nearest = closest(name.toLowerCase(), lowerCase);
    const isNear = distance(name.toLowerCase(), nearest) <= (name.length > 3 ? 2 : 1);
    const meant = LABEL_NAMES[lowerCase.indexOf(nearest)]!;
    return isNear && !LABEL_NAMES.includes(name)
      ? [
          `The option labels has ${quote(name)}, which is no label of ours. Did you mean ${quote(meant)}?`,
        ]
      : [];
  });
}
