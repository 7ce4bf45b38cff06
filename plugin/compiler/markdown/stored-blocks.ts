/* The engine for deferred pages cannot compile a fence, so the build leaves each post's blocks in a node. */
import type { Code, Content, InlineCode } from 'mdast';
import { findMarkedGroup } from '../fence/group-markers.js';
import { MARKDOWN_TREE, type MarkdownNode } from './markdown-tree.js';
import { expandShorthands } from './shorthands.js';
import type { SubPlugin } from '../../gatsby/markdown/transformer.js';

export const storedBlocksId = (postId: string): string => `gatsby-plugin-code-fences-${postId}`;

/** By `keyOf` the node that each replaces; `null` for a fence that went into the tabs before it. */
export type StoredBlocks = Record<string, Content | null>;

export const keyOf = ({ type, position, value }: Code | InlineCode): string =>
  `${type} ${position?.start.offset} ${value}`;

export const useStoredBlocks: SubPlugin = ({ markdownAST, markdownNode, getNode }) => {
  const stored = getNode(storedBlocksId(markdownNode.id))?.blocks as string | undefined;
  if (!stored) return;
  expandShorthands(markdownAST, markdownNode.internal.content ?? '');
  replaceBelow(markdownAST, JSON.parse(stored) as StoredBlocks);
};

function replaceBelow(parent: MarkdownNode, blocks: StoredBlocks): void {
  const children = MARKDOWN_TREE.childrenOf(parent) ?? [];
  let nodes = children.splice(0);
  for (let group; (group = findMarkedGroup(nodes, MARKDOWN_TREE));) {
    nodes = [...group.before, ...group.members, ...group.after];
  }
  for (const node of nodes) {
    // A fence that a diagram plugin has taken is no longer code.
    const stored =
      node.type === 'code' || node.type === 'inlineCode' ? blocks[keyOf(node)] : undefined;
    if (stored === undefined) replaceBelow(node, blocks);
    if (stored !== null) children.push(stored ?? node);
  }
}
