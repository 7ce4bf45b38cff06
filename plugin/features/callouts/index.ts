import { fill, translate } from '../../core/labels.js';
import { element } from '../../core/view/tree.js';
import type { BlockView } from '../../core/view/types.js';
import type { Feature } from '../../render/block/types.js';
import popupCss from '../../render/dom/popup.css.js';
import css from './callouts.css.js';
import { listen } from './listen.js';

interface ViewWithCallouts extends BlockView {
  /** By the index of a line, the numbers of the markers at its end. */
  callouts?: Record<number, number[]>;
}

const labels = { callout: 'Note {number}' };

export const callouts: Feature = {
  isNeededBy: ({ view }) => 'callouts' in view,
  css: popupCss + css,
  labels,
  activate: listen,
  decorate(rows, view: ViewWithCallouts, translations) {
    const { callout } = translate(labels, translations);
    rows.forEach(({ line }, index) => {
      const numbers = view.callouts?.[index] ?? [];
      for (const [place, number] of numbers.entries()) {
        const later = numbers.length - place - 1;
        // CSS draws the number, so that it is no part of the code's text.
        const marker = element('button', {
          type: 'button',
          class: 'gatsby-code-callout',
          'data-callout': `${number}`,
          'aria-label': fill(callout, { number }),
          'aria-haspopup': 'dialog',
          'aria-expanded': 'false',
          ...(later > 0 && { style: `--_later:${later}` }),
        });
        line.children.push(marker);
      }
    });
  },
};
