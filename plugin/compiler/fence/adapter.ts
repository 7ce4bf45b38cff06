import type { ListNumbers } from '../../features/compile.js';
import type { CompiledBlock } from './compile-fences.js';
import type { InlineCode } from './inline-code.js';
import type { FoundFence } from './read-fence.js';
import type { InlineCodeStyle } from './types.js';

/** All that the compiler knows of a syntax tree: what mdast and hast have in common. */
export interface AnyNode {
  type: string;
}

/** Reads one kind of tree. */
export interface FenceFinder<Node extends AnyNode> {
  /** The children that may hold fences. The list is changed in place. */
  childrenOf(node: Node): Node[] | undefined;
  /** The HTML tag of a node. Only those that wrap text, such as `p` and `em`, need be known. */
  tagOf(node: Node): string | undefined;
  fenceOf(node: Node): FoundFence | undefined;
  /** The children of a `<CodeGroup>`; nothing for any other node. */
  groupOf(node: Node): Node[] | undefined;
  orderedListOf(node: Node): ListNumbers | undefined;
  inlineCodeOf(node: Node): string | undefined;
}

/** Finds the fences in one kind of tree, and puts the results back. */
export interface Adapter<Node extends AnyNode> extends FenceFinder<Node> {
  inlineCodeStyle: InlineCodeStyle | undefined;
  /** These make the nodes that replace the fences. */
  block(block: Placed<Node>): Promise<Node>;
  tabs(labels: string[], blocks: Placed<Node>[]): Promise<Node>;
  inlineCode(node: Node, code: InlineCode): void;
}

export type Placed<Node> = CompiledBlock & { node: Node };
