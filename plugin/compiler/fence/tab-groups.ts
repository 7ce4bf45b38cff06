import { CALLOUT } from '../../core/lines/comment-rules.js';
import { findMarkedGroup, textOf } from './group-markers.js';
import { normaliseKey } from '../../core/info/meta.js';
import { convertCommands, OTHER_MANAGERS } from '../../features/npm2yarn/package-managers.js';
import type { Post } from './post.js';
import { readFence, type Fence } from './read-fence.js';
import type { AnyNode, FenceFinder } from './adapter.js';

/** A fence, and the node that it came from. */
export interface Member<Node> {
  fence: Fence;
  node: Node;
}
type Tab<Node> = Member<Node> & { label: string };
export type Part<Node> = { node: Node } | Member<Node> | { tabs: Tab<Node>[] };

/** Sorts sibling nodes into fences, groups of tabs, and everything else. */
export function groupFences<Node extends AnyNode>(
  nodes: readonly Node[],
  post: Post,
  adapter: FenceFinder<Node>,
): Part<Node>[] {
  const parts: Part<Node>[] = [];
  let rest = nodes;
  for (let group; (group = findMarkedGroup(rest, adapter)); rest = group.after) {
    parts.push(
      ...sortNodes(group.before, post, adapter),
      ...sortNodes(group.members, post, adapter, true),
    );
  }
  parts.push(...sortNodes(rest, post, adapter));
  pairWithLists(parts, adapter);
  return parts;
}

export const membersOf = <Node>(part: Part<Node>): Member<Node>[] =>
  'tabs' in part ? part.tabs : 'fence' in part ? [part] : [];

/** Tells the fences right before an ordered list which callouts they can have. */
function pairWithLists<Node extends AnyNode>(
  parts: Part<Node>[],
  adapter: FenceFinder<Node>,
): void {
  let before: Member<Node>[] = [];
  for (const part of parts) {
    if ('node' in part && textOf(part.node)?.trim() === '') continue;
    const list = 'node' in part && adapter.orderedListOf(part.node);
    // An editor has no markers, so a live block keeps its comments.
    for (const { fence } of before) {
      if (list && !fence.info.live)
        fence.info.comments = { ...fence.info.comments, list, notations: [CALLOUT] };
    }
    before = membersOf(part);
  }
}

function sortNodes<Node extends AnyNode>(
  nodes: readonly Node[],
  post: Post,
  adapter: FenceFinder<Node>,
  isInGroup = false,
): Part<Node>[] {
  const parts: Part<Node>[] = [];
  let open: Tab<Node>[] | undefined;

  for (const node of nodes) {
    const found = adapter.fenceOf(node);
    const fence = found && readFence(found, post);
    if (fence && !fence.info.npm2yarn && (isInGroup || fence.info.tab)) {
      const tab = tabOf(fence, node);
      // A name that comes again starts the next group.
      if (!open || (!isInGroup && open.some(({ label }) => label === tab.label))) {
        parts.push({ tabs: (open = []) });
      }
      open.push(tab);
      continue;
    }
    if (textOf(node)?.trim() !== '') open = undefined;
    const members = adapter.groupOf(node);
    if (members) parts.push(...sortNodes(members, post, adapter, true));
    else if (fence?.info.npm2yarn) parts.push({ tabs: packageManagerTabs(fence, node) });
    else parts.push(fence ? { fence, node } : { node });
  }
  return parts;
}

function tabOf<Node>(fence: Fence, node: Node): Tab<Node> {
  const { tab, label, title, looseWords, language } = fence.info;
  // What names the tab need not be the title too.
  const used = tab ? {} : label ? { label: undefined } : { title: undefined };
  return {
    label: tab || label || title || looseWords || language,
    fence: { ...fence, info: { ...fence.info, ...used } },
    node,
  };
}

function packageManagerTabs<Node>(fence: Fence, node: Node): Tab<Node>[] {
  const others = OTHER_MANAGERS.map((label) => {
    // An `id` may be on a page only once, and each tab needs one for links to its lines.
    const meta = Object.entries(fence.info.meta).map(([key, value]): [string, typeof value] => [
      key,
      normaliseKey(key) === 'id' && value && value !== true ? `${value}-${label}` : value,
    ]);
    const info = { ...fence.info, meta: Object.fromEntries(meta) };
    return { label, fence: { ...fence, info, code: convertCommands(fence.code, label) }, node };
  });
  return [{ label: 'npm', fence, node }, ...others];
}
