import type { FenceFinder } from '../fence/adapter.js';
import { fenceOf } from './fence-element.js';
import { isElement, onlyText, type MdxNode } from './syntax-tree.js';

/** `bindings` are the names that the post's own imports and exports declare. */
export const mdxTree = (bindings: readonly string[]): FenceFinder<MdxNode> => ({
  childrenOf: (node) =>
    'children' in node && !(node.type === 'element' && node.tagName === 'pre')
      ? node.children
      : undefined,
  isParagraph: (node) => isElement(node, 'p'),
  fenceOf,
  groupOf: (node) =>
    node.type === 'mdxJsxFlowElement' && node.name === 'CodeGroup' && !bindings.includes(node.name)
      ? node.children
      : undefined,
  inlineCodeOf: (node) => (isElement(node, 'code') ? onlyText(node) : undefined),
  orderedListOf(node) {
    if (!isElement(node, 'ol')) return undefined;
    const first = Number(node.properties?.start ?? 1);
    const items = node.children.filter((child) => isElement(child, 'li'));
    return { first, last: first + items.length - 1 };
  },
});
