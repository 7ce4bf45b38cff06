import css from './diff.css.js';
import type { Feature } from '../../render/block/feature.js';
import signs from '../signs.css.js';

export const diff: Feature = {
  isNeededBy: ['add', 'remove'],
  css: css + signs,
};
