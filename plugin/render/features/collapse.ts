import { element } from '../../core/view/tree.js';
import { fill } from '../../core/labels/labels.js';
import type { Feature } from '../block/types.js';
import css from './collapse.css.js';

export const collapse: Feature = {
  css,
  decorate(rows, { collapsed = [], firstLine }, labels) {
    for (const [first, last] of collapsed) {
      // Closed lines are not counted, so the first one inside and the first one after say their numbers.
      for (const index of [first, last + 1]) {
        const attributes = rows[index]?.line.attributes;
        if (attributes) {
          attributes.style = `--_line:${(firstLine ?? 1) + index};${attributes.style ?? ''}`;
        }
      }
      const inside = rows.slice(first, last + 1);
      const count = inside.length;
      const label =
        count === 1
          ? (labels.collapsedLine ?? '1 collapsed line')
          : (labels.collapsedLines ?? '{count} collapsed lines');
      const summary = element('summary', {}, [fill(label, { count })]);
      const nodes = inside.flatMap((row) => row.nodes.splice(0));
      inside[0]?.nodes.push(element('details', {}, [summary, ...nodes]));
    }
  },
};
