import type { Content, Root } from 'mdast';
import type { FenceFinder } from '../fence/adapter.js';

export type MarkdownNode = Root | Content;

export const MARKDOWN_TREE: FenceFinder<MarkdownNode> = {
  childrenOf: (node) => ('children' in node ? node.children : undefined),
  isParagraph: (node) => node.type === 'paragraph',
  fenceOf: (node) =>
    node.type === 'code'
      ? {
          info: `${node.lang ?? ''} ${node.meta ?? ''}`,
          body: node.value,
          place: node.position?.start,
        }
      : undefined,
  groupOf: () => undefined,
  orderedListOf(node) {
    if (node.type !== 'list' || !node.ordered) return undefined;
    const first = node.start ?? 1;
    return { first, last: first + node.children.length - 1 };
  },
  // Another plugin's inline code may already have markup of its own.
  inlineCodeOf: (node) =>
    node.type === 'inlineCode' && !node.data?.hChildren ? node.value : undefined,
};
