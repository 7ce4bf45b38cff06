import { compileFences } from './compile-fences.js';
import { compileInlineCode } from './inline-code.js';
import { liftFences } from './lift-fences.js';
import type { Post } from './post.js';
import { groupFences, membersOf, type Member } from './tab-groups.js';
import type { AnyNode, Placed, Adapter } from './adapter.js';

/** The compile step: turns the fences and inline code below `parent` into blocks, in place. */
export async function compilePost<Node extends AnyNode>(
  parent: Node,
  post: Post,
  adapter: Adapter<Node>,
): Promise<void> {
  const children = adapter.childrenOf(parent);
  if (!children) return;

  const parts = groupFences(liftFences(children, adapter), post, adapter);
  const members = parts.flatMap(membersOf);
  const blocks = await compileFences(
    members.map(({ fence }) => fence),
    post,
    adapter.highlightFences,
  );
  const placed = ({ fence, node }: Member<Node>): Placed<Node> => {
    const block = blocks.get(fence)!;
    post.blocks.push(block);
    return { ...block, node };
  };

  children.length = 0;
  for (const part of parts) {
    if ('tabs' in part) {
      children.push(
        await adapter.tabs(
          part.tabs.map(({ label }) => label),
          part.tabs.map(placed),
        ),
      );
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
      else if (adapter.childrenOf(part.node)) await compilePost(part.node, post, adapter);
    }
  }
}
