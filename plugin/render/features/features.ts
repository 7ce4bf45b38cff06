import type { BuiltBlock } from '../../core/block/build-block.js';
import { ansi } from './ansi.js';
import { bidi } from './bidi.js';
import { callouts } from './callouts.js';
import { caption } from './caption.js';
import { collapse } from './collapse.js';
import { diff } from './diff.js';
import { emphasis } from './emphasis.js';
import type { Feature } from './feature.js';
import { highlight } from './highlight.js';
import { lineLinks } from './line-links.js';
import { marks } from './marks.js';
import { maxLines } from './max-lines.js';
import { prompts } from './prompts.js';
import { rangeLabels } from './range-labels.js';
import { terminal } from './terminal.js';
import { twoslash } from './twoslash.js';
import { wrapButton } from './wrap-button.js';
import { wrap } from './wrap.js';

/**
 * Every feature, in the order in which they act. A page imports one by its name here, from the
 * module of that name in kebab case.
 */
export const FEATURES = {
  caption,
  ansi,
  terminal,
  marks,
  bidi,
  highlight,
  wrap,
  wrapButton,
  diff,
  emphasis,
  rangeLabels,
  prompts,
  twoslash,
  callouts,
  lineLinks,
  // These regroup whole rows, so they come after everything that works on one.
  collapse,
  maxLines,
} satisfies Record<string, Feature>;

export type FeatureName = keyof typeof FEATURES;

export function featuresOf(block: BuiltBlock): FeatureName[] {
  return (Object.keys(FEATURES) as FeatureName[]).filter((name) => isNeeded(FEATURES[name], block));
}

function isNeeded({ isNeededBy }: Feature, block: BuiltBlock): boolean {
  if (typeof isNeededBy === 'function') return isNeededBy(block);
  return block.lines.some(({ states }) => isNeededBy.some((state) => states.has(state)));
}
