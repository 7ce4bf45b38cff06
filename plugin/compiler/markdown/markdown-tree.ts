import type { Content, Root } from 'mdast';
import type { FenceFinder } from '../fence/adapter.js';

export type MarkdownNode = Root | Content;

const TAGS: Partial<Record<MarkdownNode['type'], string>> = {
  paragraph: 'p',
  emphasis: 'em',
  strong: 'strong',
  delete: 'del',
  link: 'a',
  linkReference: 'a',
};

export const MARKDOWN_TREE: FenceFinder<MarkdownNode> = {
  childrenOf: (node) => ('children' in node ? node.children : undefined),
  // Plugins make containers of their own from a paragraph, with another `hName`.
  tagOf: (node) =>
    (node.data as { hName?: string } | undefined)?.hName ??
    (node.type === 'heading' ? `h${node.depth}` : TAGS[node.type]),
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
