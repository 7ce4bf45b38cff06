import { textOf } from '../../core/view/text.js';
import { element } from '../../core/view/tree.js';
import type { ViewElement } from '../../core/view/types.js';
import type { Row } from '../../render/block/feature.js';
import { typeNodes } from './type-nodes.js';
import type { Note, TypeTable, ViewWithTypes } from './types.js';
import { wrapColumns } from './wrap-columns.js';

export function annotateRows(rows: Row[], { twoslash, collapsed = [] }: ViewWithTypes): void {
  if (!twoslash) return;
  const { lines, ...table } = twoslash;
  let tabStop: ViewElement | undefined;

  rows.forEach(({ line, nodes }, index) => {
    const [spans = [], notes = []] = lines[index] ?? [];
    const isCollapsed = collapsed.some(([first, last]) => first <= index && index <= last);
    for (const [start, end, what] of spans) {
      const wrapper = element(
        'span',
        typeof what === 'string'
          ? { class: `gatsby-code-${what}` }
          : // In React's spelling, for token rules. HTML takes either.
            { class: 'gatsby-code-hover', tabIndex: '-1', 'data-type': `${what}` },
      );
      wrapColumns(line, start, end, wrapper);
      if (typeof what === 'number' && !isCollapsed) tabStop ??= wrapper;
    }
    nodes.push(...notes.map((note) => noteElement(note, textOf(line), table)));
  });

  if (tabStop) tabStop.attributes.tabIndex = '0';
  // In an attribute, the popups' text is no part of the code for a feed, a search or a word count.
  rows.at(-1)?.nodes.push(element('span', { 'data-types': JSON.stringify(table) }));
}

/** A `div`, which has a line of its own even without our CSS. */
function noteElement([kind, column, content]: Note, line: string, table: TypeTable): ViewElement {
  const indent = line.slice(0, column).replace(/[^\t]/g, ' ');
  return element('div', { class: 'gatsby-code-note', role: 'note', 'data-kind': kind }, [
    element('span', {}, [indent]),
    element('span', {}, typeof content === 'string' ? [content] : typeNodes(table, content)),
  ]);
}
