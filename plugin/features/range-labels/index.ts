import { element } from '../../core/view/tree.js';
import type { Feature } from '../../render/block/types.js';
import besideCss from './beside.css.js';
import css from './range-labels.css.js';

export function labelAttributes(lineClasses = ''): Record<string, string> {
  const change = /diff-line-(\w+)/.exec(lineClasses)?.[1];
  return {
    class: 'gatsby-code-range-label',
    translate: 'yes',
    ...(change && { 'data-change': change }),
  };
}

export const rangeLabels: Feature = {
  isNeededBy: ({ view }) => view.rangeLabels !== undefined,
  css: css + besideCss,
  decorate(rows, view) {
    rows.forEach(({ line, nodes }, index) => {
      const text = view.rangeLabels?.[index];
      if (!text) return;
      const label = element('span', labelAttributes(view.lineClasses?.[index]), [text]);
      // A textarea can have no gap between its lines, and the code must stay put when one takes over.
      if (view.isLive) {
        line.attributes['data-labelled'] = '';
        line.children.push(label);
      } else nodes.unshift(label);
    });
  },
};
