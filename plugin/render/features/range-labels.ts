import { element } from '../../core/view/tree.js';
import type { Feature } from '../block/types.js';
import css from './labels.css.js';

export const labels: Feature = {
  css,
  decorate(rows, view) {
    rows.forEach(({ nodes }, index) => {
      const label = view.rangeLabels?.[index];
      if (label) nodes.unshift(element('span', { class: 'gatsby-code-range-label' }, [label]));
    });
  },
};
