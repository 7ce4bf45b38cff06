import { attributeOf } from '../../core/info/meta.js';
import { element } from '../../core/view/tree.js';
import type { FenceMeta } from '../../core/view/types.js';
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

const isLive = (meta: FenceMeta | undefined): boolean =>
  (attributeOf(meta, 'live') ?? attributeOf(meta, 'reactlive') ?? attributeOf(meta, 'noinline')) ===
  true;

export const rangeLabels: Feature = {
  isNeededBy: ({ view }) => view.rangeLabels !== undefined,
  css: css + besideCss,
  decorate(rows, view) {
    // A textarea can have no gap between its lines, and the code must stay put when one takes over.
    const isBeside = isLive(view.meta);
    rows.forEach(({ line, nodes }, index) => {
      const text = view.rangeLabels?.[index];
      if (!text) return;
      const label = element('span', labelAttributes(view.lineClasses?.[index]), [text]);
      if (isBeside) {
        line.attributes['data-labelled'] = '';
        line.children.push(label);
      } else nodes.unshift(label);
    });
  },
};
