import css from './caption.css.js';
import type { Feature } from '../../render/block/feature.js';

export const caption: Feature = {
  isNeededBy: ({ view }) => view.caption !== undefined,
  css,
};
