import { withMark } from '../../core/view/marks.js';
import type { Feature } from '../block/types.js';
import css from './marks.css.js';

export const marks: Feature = {
  css,
  decorate(rows) {
    for (const { line } of rows) line.children = line.children.map(withMark);
  },
};
