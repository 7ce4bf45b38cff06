import type { Feature } from '../../render/block/types.js';
import signs from '../signs.css.js';
import css from './diff.css.js';

export const diff: Feature = {
  isNeededBy: ['add', 'remove'],
  css: css + signs,
};
