/*
 * A plugin may make a fence out of something inline, as gatsby-remark-embed-snippet does of
 * `embed:a.js`. HTML allows no block there: a browser ends the paragraph early, and hydration fails.
 */
import type { AnyNode, FenceFinder } from './adapter.js';
import { textOf } from './group-markers.js';

/** The elements, other than `p`, that Markdown and its plugins make around text, and no block may be in. */
const HOLDS_TEXT = /^(?:h[1-6]|a|b|i|s|u|em|strong|del|ins|mark|small|span|sub|sup|kbd|q|cite)$/;

/** Sibling nodes, with the fences that stood in their text now among them. */
export function liftFences<Node extends AnyNode>(
  nodes: readonly Node[],
  tree: FenceFinder<Node>,
): Node[] {
  return nodes.flatMap((node) => {
    const tag = tree.tagOf(node) ?? '';
    if (!(tag === 'p' || HOLDS_TEXT.test(tag)) || !hasFence(node, tree)) return node;
    return tag === 'p' ? splitAtFences(node, tree) : withFencesAfter(node, tree);
  });
}

const hasFence = <Node extends AnyNode>(node: Node, tree: FenceFinder<Node>): boolean =>
  (tree.childrenOf(node) ?? []).some((child) => tree.fenceOf(child) || hasFence(child, tree));

/** A copy of a node with other children; nothing if they are only white space. */
const holding = <Node extends AnyNode>(node: Node, children: Node[]): Node[] =>
  children.every((child) => textOf(child)?.trim() === '') ? [] : [{ ...node, children }];

/** The text before and after each fence becomes a paragraph of its own. */
function splitAtFences<Node extends AnyNode>(paragraph: Node, tree: FenceFinder<Node>): Node[] {
  const parts: Node[] = [];
  let text: Node[] = [];
  for (const node of tree.childrenOf(paragraph)!.flatMap((child) => withFencesAfter(child, tree))) {
    if (tree.fenceOf(node)) {
      parts.push(...holding(paragraph, text), node);
      text = [];
    } else {
      text.push(node);
    }
  }
  return [...parts, ...holding(paragraph, text)];
}

/** A heading, link or component stays in one piece, as a second would repeat its id or its effect. */
function withFencesAfter<Node extends AnyNode>(node: Node, tree: FenceFinder<Node>): Node[] {
  if (!hasFence(node, tree)) return [node];
  const children = tree.childrenOf(node)!.flatMap((child) => withFencesAfter(child, tree));
  const fences = children.filter((child) => tree.fenceOf(child));
  const others = children.filter((child) => !fences.includes(child));
  return [...holding(node, others), ...fences];
}
