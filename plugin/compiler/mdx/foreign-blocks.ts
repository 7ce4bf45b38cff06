import { isFenceAt, isHighlightedHtml } from '../fence/foreign-block.js';
import type { Post } from '../fence/post.js';
import { codeIn, fenceOf } from './fence-element.js';
import type { MdxNode } from './syntax-tree.js';

/** The first block that another plugin highlighted: as hast, or as HTML in the place of a fence. */
export function findForeignBlock(nodes: readonly MdxNode[], post: Post): MdxNode | undefined {
  for (const node of nodes) {
    if (codeIn(node) && !fenceOf(node)) return node;
    // gatsby-plugin-mdx turns a remark plugin's HTML into a JSX element that keeps its `value`.
    const html =
      'value' in node &&
      node.type !== 'text' &&
      isFenceAt(post, node.position?.start.offset) &&
      node.value;
    if (html && isHighlightedHtml(html)) return node;
    const inside = 'children' in node && findForeignBlock(node.children ?? [], post);
    if (inside) return inside;
  }
  return undefined;
}
