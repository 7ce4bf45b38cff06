import type { Feature } from './feature.js';
import css from './highlight.css.js';

export const highlight: Feature = {
  isNeededBy: ({ lines }) => lines.some(({ states }) => states.has('highlight')),
  css,
};
