/* VitePress's `::: code-group` … `:::`. To Markdown these are text, which may share a paragraph. */
import type { AnyNode, FenceFinder } from './adapter.js';

const OPENER = /(?:^|\r?\n)[ \t]*:{3,}[ \t]*code-group[ \t]*(?:\r?\n|$)/;
const CLOSER = /(?:^|\r?\n)[ \t]*:{3,}[ \t]*(?:\r?\n|$)/;

type Halves<Node> = [before: Node[], after: Node[]];

/** The first group among sibling nodes, without its markers; nothing if it is never closed. */
export function findMarkedGroup<Node extends AnyNode>(
  nodes: readonly Node[],
  adapter: FenceFinder<Node>,
): { before: Node[]; members: Node[]; after: Node[] } | undefined {
  const [before, rest] = splitAtLine(nodes, OPENER, adapter) ?? [];
  const [members, after] = (rest && splitAtLine(rest, CLOSER, adapter)) ?? [];
  return before && members && after && { before, members, after };
}

export const textOf = (node: AnyNode): string | undefined =>
  node.type === 'text' ? (node as AnyNode & { value: string }).value : undefined;

function splitAtLine<Node extends AnyNode>(
  nodes: readonly Node[],
  line: RegExp,
  adapter: FenceFinder<Node>,
): Halves<Node> | undefined {
  for (const [index, node] of nodes.entries()) {
    const halves = splitNode(node, line, adapter);
    if (halves)
      return [
        [...nodes.slice(0, index), ...halves[0]],
        [...halves[1], ...nodes.slice(index + 1)],
      ];
  }
  return undefined;
}

function splitNode<Node extends AnyNode>(
  node: Node,
  line: RegExp,
  adapter: FenceFinder<Node>,
): Halves<Node> | undefined {
  if (adapter.tagOf(node) === 'p') {
    const halves = splitAtLine(adapter.childrenOf(node) ?? [], line, adapter);
    const holding = (children: Node[]): Node[] => (children.length ? [{ ...node, children }] : []);
    return halves && [holding(halves[0]), holding(halves[1])];
  }
  // In a tight list, text stands beside the fences with no paragraph around it.
  const text = textOf(node) ?? '';
  const match = line.exec(text);
  if (!match) return undefined;
  const piece = (value: string): Node[] => (value ? [{ ...node, value }] : []);
  return [piece(text.slice(0, match.index)), piece(text.slice(match.index + match[0].length))];
}
