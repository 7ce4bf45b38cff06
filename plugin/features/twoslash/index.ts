import type { Attribute } from '../../core/info/attributes.js';
import { element, textOf } from '../../core/view/tree.js';
import type { ViewElement, ViewNode } from '../../core/view/types.js';
import type { Feature, Row } from '../../render/block/types.js';
import popupCss from '../../render/dom/popup.css.js';
import { listen } from './listen.js';
import css from './twoslash.css.js';
import { typeNodes, type Note, type TypeTable, type ViewWithTypes } from './type-table.js';

export const TWOSLASH: Attribute = { names: 'twoslash', isSwitch: true, isForStaticCode: true };

export const twoslash: Feature = {
  isNeededBy: ({ view }) => 'twoslash' in view,
  attributes: [TWOSLASH],
  css: popupCss + css,
  activate: listen,
  decorate: annotateRows,
};

function annotateRows(rows: Row[], { twoslash, collapsed = [] }: ViewWithTypes): void {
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

/** A note under a line. As a `div`, it has a line of its own even without our CSS. */
function noteElement([kind, column, content]: Note, line: string, table: TypeTable): ViewElement {
  const indent = line.slice(0, column).replace(/[^\t]/g, ' ');
  return element('div', { class: 'gatsby-code-note', role: 'note', 'data-kind': kind }, [
    element('span', {}, [indent]),
    element('span', {}, typeof content === 'string' ? [content] : typeNodes(table, content)),
  ]);
}

/** The part of some nodes between two columns. An element that crosses one is cut there. */
function slice(nodes: readonly ViewNode[], start: number, end: number): ViewNode[] {
  let offset = 0;
  return nodes.flatMap((node): ViewNode | [] => {
    const { length } = textOf(node);
    const [from, to] = [start - offset, end - offset];
    offset += length;
    if (from <= 0 && to >= length && to > 0) return node;
    if (from >= length || to <= 0) return [];
    return typeof node === 'string'
      ? node.slice(Math.max(from, 0), to)
      : { ...node, children: slice(node.children, from, to) };
  });
}

/** Moves some columns of `parent` into `wrapper`, as deep as it can, so that tokens stay whole. */
export function wrapColumns(
  parent: ViewElement,
  start: number,
  end: number,
  wrapper: ViewElement,
): void {
  let offset = 0;
  for (const child of parent.children) {
    const { length } = textOf(child);
    if (typeof child !== 'string' && offset <= start && end <= offset + length) {
      return wrapColumns(child, start - offset, end - offset, wrapper);
    }
    offset += length;
  }
  const { children } = parent;
  wrapper.children = slice(children, start, end);
  parent.children = [...slice(children, 0, start), wrapper, ...slice(children, end, Infinity)];
}
