import css from './emphasis.css.js';
import type { Feature } from './feature.js';
import signs from './signs.css.js';

export const emphasis: Feature = {
  isNeededBy: ({ lines }) =>
    lines.some(({ states }) => states.has('focus') || states.has('error') || states.has('warning')),
  css: css + signs,
};
