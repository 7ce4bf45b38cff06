import type { Pattern } from 'estree';
import type { FenceFinder } from '../fence/adapter.js';
import { isFenceAt, isHighlightedHtml } from '../fence/foreign-block.js';
import type { Post } from '../fence/post.js';
import { codeIn, fenceOf } from './fence-element.js';
import { isElement, onlyText, type MdxNode } from './syntax-tree.js';

/** `bindings` are the names that the post's own imports and exports declare. */
export const mdxTree = (bindings: readonly string[]): FenceFinder<MdxNode> => ({
  childrenOf: (node) =>
    'children' in node && !(node.type === 'element' && node.tagName === 'pre')
      ? node.children
      : undefined,
  tagOf(node) {
    if (node.type === 'element') return node.tagName;
    // Other JSX is left as the author nested it, which a browser follows.
    return 'name' in node && node.name === 'p' ? 'p' : undefined;
  },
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

/** The names that a post's own imports and exports declare. */
export function postBindings(nodes: readonly MdxNode[]): string[] {
  const statements = nodes.flatMap(
    (node) => (node.type === 'mdxjsEsm' && node.data?.estree?.body) || [],
  );

  return statements.flatMap((statement) => {
    if (statement.type === 'ImportDeclaration')
      return statement.specifiers.map(({ local }) => local.name);
    const declaration =
      statement.type === 'ExportNamedDeclaration' ? statement.declaration : undefined;
    if (!declaration) return [];
    return declaration.type === 'VariableDeclaration'
      ? declaration.declarations.flatMap(({ id }) => namesIn(id))
      : [declaration.id.name];
  });
}

function namesIn(pattern: Pattern | null): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'ObjectPattern':
      return pattern.properties.flatMap((part) =>
        namesIn(part.type === 'Property' ? part.value : part),
      );
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn);
    case 'RestElement':
      return namesIn(pattern.argument);
    case 'AssignmentPattern':
      return namesIn(pattern.left);
    default:
      return [];
  }
}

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
