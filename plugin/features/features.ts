import { AttributeTable } from '../core/info/attributes.js';
import type { Feature } from '../render/block/types.js';
import { ansi } from './ansi/index.js';
import { bidi } from './bidi/index.js';
import { callouts } from './callouts/index.js';
import { caption } from './caption/index.js';
import { collapse } from './collapse/index.js';
import { diff } from './diff/index.js';
import { diffWords } from './diff-words/index.js';
import { emphasis } from './emphasis/index.js';
import { highlight } from './highlight/index.js';
import { lineLinks } from './line-links/index.js';
import { marks } from './marks/index.js';
import { maxLines } from './max-lines/index.js';
import { npm2yarn } from './npm2yarn/index.js';
import { prompts } from './prompts/index.js';
import { rangeLabels } from './range-labels/index.js';
import { since } from './since/index.js';
import { sourceLink } from './source-link/index.js';
import { terminal } from './terminal/index.js';
import { titleFromComment } from './title-from-comment/index.js';
import { twoslash } from './twoslash/index.js';
import { wrapButton } from './wrap-button/index.js';
import { wrap } from './wrap/index.js';

/**
 * Every feature, in the order in which they act. A page imports one by its name here, from the
 * folder of that name in kebab case. Their build steps are listed in `compile.ts`.
 */
export const FEATURES = {
  titleFromComment,
  npm2yarn,
  since,
  diffWords,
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

/** For `parseInfo`: the attributes of every block, and those of features. */
export const ATTRIBUTES = /* @__PURE__ */ new AttributeTable(
  /* @__PURE__ */ Object.values<Feature>(FEATURES).flatMap(({ attributes = [] }) => attributes),
);
