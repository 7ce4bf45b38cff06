import { findMarkedGroup, textOf } from './group-markers.js';
import { BUILD_STEPS, type ListNumbers } from '../../features/compile.js';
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
  addNotations(parts, adapter);
  return parts;
}

export const membersOf = <Node>(part: Part<Node>): Member<Node>[] =>
  'tabs' in part ? part.tabs : 'fence' in part ? [part] : [];

/** Gives each fence the features' comment rules, which may depend on the list after it. */
function addNotations<Node extends AnyNode>(parts: Part<Node>[], adapter: FenceFinder<Node>): void {
  let listAfter: ListNumbers | undefined;
  for (const part of [...parts].reverse()) {
    if ('node' in part && textOf(part.node)?.trim() === '') continue;
    for (const { fence } of membersOf(part)) {
      const notations = BUILD_STEPS.flatMap((step) => step.notationOf?.(fence, listAfter) ?? []);
      if (notations.length) fence.info.comments = { ...fence.info.comments, notations };
    }
    listAfter = 'node' in part ? adapter.orderedListOf(part.node) : undefined;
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
    const ownTabs = fence && tabsFromStep(fence, node);
    if (fence && !ownTabs && (isInGroup || fence.info.tab)) {
      const tab = tabOf(fence, node);
      // A repeated label starts a new group.
      if (!open || (!isInGroup && open.some(({ label }) => label === tab.label))) {
        parts.push({ tabs: (open = []) });
      }
      open.push(tab);
      continue;
    }
    if (textOf(node)?.trim() !== '') open = undefined;
    const members = adapter.groupOf(node);
    if (members) parts.push(...sortNodes(members, post, adapter, true));
    else if (ownTabs) parts.push({ tabs: ownTabs });
    else parts.push(fence ? { fence, node } : { node });
  }
  return parts;
}

function tabOf<Node>(fence: Fence, node: Node): Tab<Node> {
  const { tab, label, title, looseWords, language } = fence.info;
  // A label or title that becomes the tab's name is not shown again as the block's title.
  const used = tab ? {} : label ? { label: undefined } : { title: undefined };
  return {
    label: tab || label || title || looseWords || language,
    fence: { ...fence, info: { ...fence.info, ...used } },
    node,
  };
}

/** The tabs that a feature makes of one fence, if any does. */
function tabsFromStep<Node>(fence: Fence, node: Node): Tab<Node>[] | undefined {
  const tabs = BUILD_STEPS.map((step) => step.tabsOf?.(fence)).find(Boolean);
  return tabs?.map(({ label, ...changes }) => ({ label, fence: { ...fence, ...changes }, node }));
}
