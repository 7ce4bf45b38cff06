import type { Feature } from '../../render/block/types.js';
import signs from '../signs.css.js';
import css from './emphasis.css.js';

export const emphasis: Feature = {
  isNeededBy: ['focus', 'error', 'warning'],
  css: css + signs,
};
