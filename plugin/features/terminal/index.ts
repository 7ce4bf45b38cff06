import type { Feature } from '../../render/block/types.js';
import css from './terminal.css.js';

export const terminal: Feature = {
  isNeededBy: ({ view }) => view.classes?.includes('gatsby-code-terminal') === true,
  css,
};
