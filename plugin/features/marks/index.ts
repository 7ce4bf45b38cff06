import { isMarked, withMark } from '../../core/view/tree.js';
import type { Feature } from '../../render/block/types.js';
import css from './marks.css.js';

export const marks: Feature = {
  isNeededBy: ({ lines }) => lines.some(({ runs }) => runs.some(isMarked)),
  css,
  decorate(rows) {
    for (const { line } of rows) line.children = line.children.map(withMark);
  },
};
