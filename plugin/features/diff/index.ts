import { element } from '../../core/view/tree.js';
import type { ViewElement } from '../../core/view/types.js';
import type { Feature } from '../../render/block/types.js';
import signs from '../signs.css.js';
import css from './diff.css.js';

export const diff: Feature = {
  isNeededBy: ['add', 'remove'],
  css: css + signs,
  /**
   * Writes a column of signs for feeds and reader modes, which have none of our CSS. They stand
   * before each line and not in it, so that the line's text stays the code alone.
   */
  decorate(rows, { classes }) {
    // A patch has its signs in its text.
    if (!classes?.includes('gatsby-code-signs')) return;
    for (const { line, nodes } of rows) {
      if (!isHeader(line))
        nodes.unshift(element('span', { class: 'gatsby-code-sign' }, [signOf(line)]));
    }
  },
};

function signOf({ attributes }: ViewElement): string {
  const classes = attributes.class!.split(' ');
  if (classes.includes('diff-line-sub')) return '-';
  return classes.includes('diff-line-add') ? '+' : ' ';
}

/** Such as `@@ -1 +1 @@`, which starts in the column of the signs. */
const isHeader = ({ children: [first] }: ViewElement): boolean =>
  typeof first === 'object' && /^token coord\b/.test(first.attributes.class ?? '');
