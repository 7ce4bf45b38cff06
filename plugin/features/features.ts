import type { BuiltBlock } from '../core/block.js';
import type { Feature } from '../render/block/types.js';
import { ansi } from './ansi/index.js';
import { bidi } from './bidi/index.js';
import { callouts } from './callouts/index.js';
import { caption } from './caption/index.js';
import { collapse } from './collapse/index.js';
import { diff } from './diff/index.js';
import { emphasis } from './emphasis/index.js';
import { highlight } from './highlight/index.js';
import { lineLinks } from './line-links/index.js';
import { marks } from './marks/index.js';
import { maxLines } from './max-lines/index.js';
import { prompts } from './prompts/index.js';
import { rangeLabels } from './range-labels/index.js';
import { sourceLink } from './source-link/index.js';
import { terminal } from './terminal/index.js';
import { twoslash } from './twoslash/index.js';
import { wrapButton } from './wrap-button/index.js';
import { wrap } from './wrap/index.js';

/**
 * Every feature, in the order in which they act. A page imports one by its name here, from the
 * module of that name in kebab case.
 */
export const FEATURES = {
  caption,
  sourceLink,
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
