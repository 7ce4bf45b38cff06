import { fill, type Translations } from '../../core/labels.js';
import { element } from '../../core/view/tree.js';
import type { ViewElement } from '../../core/view/types.js';
import type { Feature } from '../../render/block/types.js';
import css from './collapse.css.js';

const labels = {
  collapsedLine: '1 collapsed line',
  collapsedLines: '{count} collapsed lines',
  hideLine: 'Hide 1 line',
  hideLines: 'Hide {count} lines',
};

/** CSS swaps the two labels, so that a range needs no script. */
function summaryOf(count: number, translations: Translations): ViewElement {
  const [closed, open] =
    count === 1
      ? (['collapsedLine', 'hideLine'] as const)
      : (['collapsedLines', 'hideLines'] as const);
  // A site that has translated only the closed label keeps it, and gets no English.
  const openLabel = translations[open] ?? translations[closed] ?? labels[open];
  return element('summary', { 'data-open-label': fill(openLabel, { count }) }, [
    element('span', {}, [fill(translations[closed] ?? labels[closed], { count })]),
  ]);
}

export const collapse: Feature = {
  isNeededBy: ({ view }) => view.collapsed !== undefined,
  css,
  labels,
  decorate(rows, { collapsed = [], firstLine }, translations) {
    for (const [first, last] of collapsed) {
      // Closed lines are not counted, so the first one inside and the first one after say their numbers.
      for (const index of [first, last + 1]) {
        const attributes = rows[index]?.line.attributes;
        if (attributes) {
          attributes.style = `--_number:${(firstLine ?? 1) + index};${attributes.style ?? ''}`;
        }
      }
      const inside = rows.slice(first, last + 1);
      const summary = summaryOf(inside.length, translations);
      const nodes = inside.flatMap((row) => row.nodes.splice(0));
      inside[0]?.nodes.push(element('details', {}, [summary, ...nodes]));
    }
  },
};
