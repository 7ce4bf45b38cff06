import type { Feature } from './feature.js';
import popupCss from './popup/popup.css.js';
import css from './twoslash.css.js';
import { annotateRows } from './twoslash/annotate-rows.js';
import { listen } from './twoslash/listen.js';

export const twoslash: Feature = {
  isNeededBy: ({ view }) => 'twoslash' in view,
  attribute: 'twoslash',
  css: popupCss + css,
  activate: listen,
  decorate: annotateRows,
};
