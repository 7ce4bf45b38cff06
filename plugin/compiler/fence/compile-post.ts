import { compileFences } from './compile-fences.js';
import { compileInlineCode } from './inline-code.js';
import type { Post } from './post.js';
import { groupFences, membersOf, type Member } from './tab-groups.js';
import type { AnyNode, Placed, WayIn } from './adapter.js';

/** The compile step: turns the fences and inline code below `parent` into blocks, in place. */
export async function compilePost<Node extends AnyNode>(
  parent: Node,
  post: Post,
  way: WayIn<Node>,
): Promise<void> {
  const children = way.childrenOf(parent);
  if (!children) return;

  const parts = groupFences(children, post, way);
  const members = parts.flatMap(membersOf);
  const blocks = await compileFences(
    members.map(({ fence }) => fence),
    post,
    way.summarise,
  );
  const placed = ({ fence, node }: Member<Node>): Placed<Node> => ({ ...blocks.get(fence)!, node });

  children.length = 0;
  for (const part of parts) {
    if ('tabs' in part) {
      children.push(
        await way.tabs(
          part.tabs.map(({ label }) => label),
          part.tabs.map(placed),
        ),
      );
    } else if ('fence' in part) {
      children.push(await way.block(placed(part)));
    } else {
      children.push(part.node);
      const written = way.inlineCodeOf(part.node);
      const inline =
        written === undefined
          ? undefined
          : await compileInlineCode(written, post, way.inlineCodeStyle);
      if (inline) way.inlineCode(part.node, inline);
      else if (way.childrenOf(part.node)) await compilePost(part.node, post, way);
    }
  }
}
