import { textOf } from '../../core/view/text.js';
import type { ViewElement, ViewNode } from '../../core/view/types.js';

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
