import type { Attribute } from '../../core/info/attributes.js';
import { attributeOf } from '../../core/info/meta.js';
import { quote } from '../../core/problem.js';
import { textOf } from '../../core/view/tree.js';
import type { Feature } from '../../render/block/types.js';
import css from './wrap.css.js';

const WHOLE_NUMBER = /^\d{1,9}$/;

const HANGING_INDENT: Attribute = {
  names: 'hangingIndent',
  faultOf: (value) =>
    WHOLE_NUMBER.test(String(value))
      ? undefined
      : `${quote(value === true ? '' : String(value))} is not a whole number. Write one, such as 5.`,
};
const PRESERVE_INDENT: Attribute = { names: 'preserveIndent', isSwitch: true };

/** Deeper than this, a hanging indent would leave a phone no room for the code. */
const MAX_COLUMNS = 16;

export const wrap: Feature = {
  isNeededBy: ({ view }) => view.wrap !== undefined,
  attributes: [HANGING_INDENT, PRESERVE_INDENT],
  css,
  /** Says on each line how far its wrapped rows are indented. */
  decorate(rows, { meta }) {
    const hanging = String(attributeOf(meta, HANGING_INDENT.names));
    const hangingIndent = WHOLE_NUMBER.test(hanging) ? Number(hanging) : 0;
    const preserveIndent = attributeOf(meta, PRESERVE_INDENT.names) !== false;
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
