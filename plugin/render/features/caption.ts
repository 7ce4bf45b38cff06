import css from './caption.css.js';
import type { Feature } from './feature.js';

export const caption: Feature = {
  isNeededBy: ({ view }) => view.caption !== undefined,
  css,
};
