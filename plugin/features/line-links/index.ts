import { fill, translate } from '../../core/labels.js';
import { element } from '../../core/view/tree.js';
import type { Feature } from '../../render/block/types.js';
import { fragmentOf, lineId } from './fragment.js';
import css from './line-links.css.js';
import { listen } from './listen.js';

const labels = { lineLink: 'Line {number}' };

export const lineLinks: Feature = {
  isNeededBy: ({ view }) => view.id !== undefined,
  css,
  labels,
  activate: listen,
  decorate(rows, block, translations) {
    const { id, firstLine = 1, collapsed = [], runs } = block;
    // A block that is left plain has no element for each line.
    if (!id || runs === undefined) return;
    const { lineLink } = translate(labels, translations);
    const firstShown = rows.findIndex((_, index) =>
      collapsed.every(([first, last]) => index < first || last < index),
    );

    rows.forEach(({ line }, index) => {
      const number = (firstLine ?? 1) + index;
      line.attributes.id = lineId(id, number);
      if (firstLine === null) return;
      // It is empty and lies over the number, so that the line's text stays the code alone.
      const link = element('a', {
        class: 'gatsby-code-line-link',
        href: fragmentOf(id, number),
        'aria-label': fill(lineLink, { number }),
        // One tab stop a block. In React's spelling, for token rules; HTML takes either.
        tabIndex: index === Math.max(firstShown, 0) ? '0' : '-1',
      });
      line.children.unshift(link);
    });
  },
};
