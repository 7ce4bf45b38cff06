import { element } from '../../core/view/tree.js';
import type { Feature } from './feature.js';
import css from './range-labels.css.js';

export const rangeLabels: Feature = {
  isNeededBy: ({ view }) => view.rangeLabels !== undefined,
  css,
  decorate(rows, view) {
    rows.forEach(({ nodes }, index) => {
      const label = view.rangeLabels?.[index];
      if (!label) return;
      const change = /diff-line-(\w+)/.exec(view.lineClasses?.[index] ?? '')?.[1];
      const attributes = {
        class: 'gatsby-code-range-label',
        translate: 'yes',
        ...(change && { 'data-change': change }),
      };
      nodes.unshift(element('span', attributes, [label]));
    });
  },
};
