import css from './emphasis.css.js';
import type { Feature } from '../../render/block/feature.js';
import signs from '../signs.css.js';

export const emphasis: Feature = {
  isNeededBy: ['focus', 'error', 'warning'],
  css: css + signs,
};
