import type { Feature } from './feature.js';
import css from './highlight.css.js';

export const highlight: Feature = {
  isNeededBy: ['highlight'],
  css,
};
