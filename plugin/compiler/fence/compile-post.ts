import { applyTransforms } from '../transforms/apply-transforms.js';
import { compileFences, type CompiledBlock } from './compile-fences.js';
import { compileInlineCode } from './inline-code.js';
import { liftFences } from './lift-fences.js';
import type { Post } from './post.js';
import { readFence, type Fence, type FoundFence } from './read-fence.js';
import { groupFences, membersOf, type Member, type Part } from './tab-groups.js';
import type { AnyNode, Placed, Adapter } from './adapter.js';

/** The compile step: turns the fences and inline code of a tree into blocks, in place. */
export async function compilePost<Node extends AnyNode>(
  root: Node,
  post: Post,
  adapter: Adapter<Node>,
): Promise<void> {
  const partsOfParents = new Map<Node, Part<Node>[]>();
  /** In the order of the page, however they are nested, as a block may refer to those before it. */
  const fences: Fence[] = [];

  const read = async (found: FoundFence): Promise<Fence[]> =>
    (await applyTransforms(found, post)).map((each) => readFence(each, post));

  async function find(parent: Node): Promise<void> {
    const parts = await groupFences(
      liftFences(adapter.childrenOf(parent)!, adapter),
      read,
      adapter,
    );
    partsOfParents.set(parent, parts);
    for (const part of parts) {
      if ('tabs' in part || 'fence' in part)
        fences.push(...membersOf(part).map(({ fence }) => fence));
      else if (adapter.childrenOf(part.node)) await find(part.node);
    }
  }

  async function replace(parent: Node, blocks: Map<Fence, CompiledBlock>): Promise<void> {
    const placed = ({ fence, node }: Member<Node>): Placed<Node> => ({
      ...blocks.get(fence)!,
      node,
    });
    const children = adapter.childrenOf(parent)!;
    children.length = 0;
    for (const part of partsOfParents.get(parent)!) {
      if ('tabs' in part) {
        const labels = part.tabs.map(({ label }) => label);
        children.push(await adapter.tabs(labels, part.tabs.map(placed)));
      } else if ('fence' in part) {
        children.push(await adapter.block(placed(part)));
      } else {
        children.push(part.node);
        const written = adapter.inlineCodeOf(part.node);
        const inline =
          written === undefined
            ? undefined
            : await compileInlineCode(written, post, adapter.inlineCodeStyle);
        if (inline) adapter.inlineCode(part.node, inline);
        else if (partsOfParents.has(part.node)) await replace(part.node, blocks);
      }
    }
  }

  await find(root);
  const blocks = await compileFences(fences, post);
  post.blocks.push(...blocks.values());
  await replace(root, blocks);
}
