import { element } from '../../core/view/tree.js';
import type { Feature } from './feature.js';
import css from './range-labels.css.js';

export const rangeLabels: Feature = {
  isNeededBy: ({ view }) => view.rangeLabels !== undefined,
  css,
  decorate(rows, view) {
    rows.forEach(({ nodes }, index) => {
      const label = view.rangeLabels?.[index];
      if (label) nodes.unshift(element('span', { class: 'gatsby-code-range-label' }, [label]));
    });
  },
};
