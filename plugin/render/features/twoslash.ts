import type { Feature } from './feature.js';
import css from './twoslash.css.js';
import { annotateRows } from './twoslash/annotate-rows.js';
import { listen } from './twoslash/listen.js';

export const twoslash: Feature = {
  isNeededBy: ({ view }) => 'twoslash' in view,
  css,
  activate: listen,
  decorate: annotateRows,
};
