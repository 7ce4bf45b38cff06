import { element } from './tree.js';
import type { Run, ViewNode } from './types.js';

/** A path that starts with this is in a `mark`, with the rest of its first element as the role. */
export const MARK = '=';

export const isMarked = ({ path }: Run): boolean => path[0]?.startsWith(MARK) === true;

const MARK_CLASS = 'token ' + MARK;

/** Turns a child of a line into a `mark`, if its path names one. Marks lie outside all tokens. */
export function withMark(node: ViewNode): ViewNode {
  if (typeof node === 'string' || !node.attributes.class?.startsWith(MARK_CLASS)) return node;
  const role = node.attributes.class.slice(MARK_CLASS.length);
  return element('mark', role ? { role } : {}, node.children);
}
