/* For a host that cannot compile a fence, such as Gatsby's engine for deferred pages. */
import type { Code, Content, InlineCode, Root } from 'mdast';
import { findMarkedGroup } from '../fence/group-markers.js';
import { expandShorthands, MARKDOWN_TREE, type MarkdownNode } from './markdown-tree.js';

/** By `keyOf` the node that they replace. A fence that went into the tabs before it has none. */
export type StoredBlocks = Record<string, Content[]>;

export const keyOf = ({ type, position, value }: Code | InlineCode): string =>
  `${type} ${position?.start.offset} ${value}`;

/** Gives a new tree of a post what an earlier compile of it put there. */
export function applyStoredBlocks(tree: Root, source: string, blocks: StoredBlocks): void {
  expandShorthands(tree, source);
  replaceBelow(tree, blocks);
}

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
    children.push(...(stored ?? [node]));
  }
}
