import type { Feature } from '../../render/block/feature.js';
import popupCss from '../../render/dom/popup.css.js';
import css from './twoslash.css.js';
import { annotateRows } from './annotate-rows.js';
import { listen } from './listen.js';

export const twoslash: Feature = {
  isNeededBy: ({ view }) => 'twoslash' in view,
  attribute: 'twoslash',
  css: popupCss + css,
  activate: listen,
  decorate: annotateRows,
};
