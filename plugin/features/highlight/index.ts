import type { Feature } from '../../render/block/types.js';
import css from './highlight.css.js';

export const highlight: Feature = {
  isNeededBy: ['highlight'],
  css,
};
