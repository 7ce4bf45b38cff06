import { fill, translate } from '../../core/labels.js';
import { element } from '../../core/view/tree.js';
import type { Feature } from '../../render/block/types.js';
import css from './collapse.css.js';

const labels = { collapsedLine: '1 collapsed line', collapsedLines: '{count} collapsed lines' };

export const collapse: Feature = {
  isNeededBy: ({ view }) => view.collapsed !== undefined,
  css,
  labels,
  decorate(rows, { collapsed = [], firstLine }, translations) {
    const { collapsedLine, collapsedLines } = translate(labels, translations);
    for (const [first, last] of collapsed) {
      // Closed lines are not counted, so the first one inside and the first one after say their numbers.
      for (const index of [first, last + 1]) {
        const attributes = rows[index]?.line.attributes;
        if (attributes) {
          attributes.style = `--_number:${(firstLine ?? 1) + index};${attributes.style ?? ''}`;
        }
      }
      const inside = rows.slice(first, last + 1);
      const count = inside.length;
      const label = count === 1 ? collapsedLine : collapsedLines;
      const summary = element('summary', {}, [fill(label, { count })]);
      const nodes = inside.flatMap((row) => row.nodes.splice(0));
      inside[0]?.nodes.push(element('details', {}, [summary, ...nodes]));
    }
  },
};
