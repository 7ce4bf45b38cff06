import type { Feature } from '../../render/block/types.js';
import css from './caption.css.js';

export const caption: Feature = {
  isNeededBy: ({ view }) => view.caption !== undefined,
  css,
};
