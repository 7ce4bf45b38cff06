import { textOf } from '../../core/view/tree.js';
import type { Feature } from '../../render/block/types.js';
import css from './wrap.css.js';

/** Deeper than this, a hanging indent would leave a phone no room for the code. */
const MAX_COLUMNS = 16;

export const wrap: Feature = {
  isNeededBy: ({ view }) => view.wrap !== undefined,
  css,
  decorate(rows, view) {
    const { hangingIndent = 0, preserveIndent } = view.wrap ?? {};
    for (const { line } of rows) {
      const indent = preserveIndent ? /^[ \t]*/.exec(textOf(line))![0] : '';
      const tabs = indent.replace(/ /g, '').length;
      const spaces = Math.min(indent.length - tabs + hangingIndent, MAX_COLUMNS);
      if (tabs + spaces) {
        line.attributes.style = `--_tabs:${Math.min(tabs, MAX_COLUMNS / 2)};--_spaces:${spaces}`;
      }
    }
  },
};
