import type { Feature } from '../../render/block/types.js';
import css from './bidi.css.js';
import { hasRightToLeft, isolateRightToLeft } from './isolate.js';

export const bidi: Feature = {
  isNeededBy: ({ lines }) =>
    lines.some(({ runs }) => runs.some(({ text }) => hasRightToLeft(text))),
  css,
  decorate(rows, { language }) {
    for (const { line } of rows) line.children = isolateRightToLeft(line.children, language);
  },
};
