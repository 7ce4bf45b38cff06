import { findMarkedGroup, textOf } from './group-markers.js';
import { BUILD_STEPS, type ListNumbers } from '../../features/compile.js';
import type { Fence, FoundFence } from './read-fence.js';
import type { AnyNode, FenceFinder } from './adapter.js';

/** A fence, and the node that it came from. */
export interface Member<Node> {
  fence: Fence;
  node: Node;
}
type Tab<Node> = Member<Node> & { label: string };
export type Part<Node> = { node: Node } | Member<Node> | { tabs: Tab<Node>[] };

/** A transform may make several fences of one. */
type Read = (found: FoundFence) => Fence[] | Promise<Fence[]>;

/** Sorts sibling nodes into fences, groups of tabs, and everything else. */
export async function groupFences<Node extends AnyNode>(
  nodes: readonly Node[],
  read: Read,
  adapter: FenceFinder<Node>,
): Promise<Part<Node>[]> {
  const parts: Part<Node>[] = [];
  let rest = nodes;
  for (let group; (group = findMarkedGroup(rest, adapter)); rest = group.after) {
    parts.push(
      ...(await sortNodes(group.before, read, adapter)),
      ...(await sortNodes(group.members, read, adapter, true)),
    );
  }
  parts.push(...(await sortNodes(rest, read, adapter)));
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

async function sortNodes<Node extends AnyNode>(
  nodes: readonly Node[],
  read: Read,
  adapter: FenceFinder<Node>,
  isInGroup = false,
): Promise<Part<Node>[]> {
  const parts: Part<Node>[] = [];
  let open: Tab<Node>[] | undefined;

  function add(fence: Fence, node: Node): void {
    const ownTabs = tabsFromStep(fence, node);
    if (ownTabs || !(isInGroup || fence.info.tab)) {
      open = undefined;
      parts.push(ownTabs ? { tabs: ownTabs } : { fence, node });
      return;
    }
    const tab = tabOf(fence, node);
    // A repeated label starts a new group.
    if (!open || (!isInGroup && open.some(({ label }) => label === tab.label))) {
      parts.push({ tabs: (open = []) });
    }
    open.push(tab);
  }

  for (const node of nodes) {
    const found = adapter.fenceOf(node);
    if (found) {
      for (const fence of await read(found)) add(fence, node);
      continue;
    }
    if (textOf(node)?.trim() !== '') open = undefined;
    const members = adapter.groupOf(node);
    if (members) parts.push(...(await sortNodes(members, read, adapter, true)));
    else parts.push({ node });
  }
  return parts;
}

function tabOf<Node>(fence: Fence, node: Node): Tab<Node> {
  const { tab, label, title, looseWords, language } = fence.info;
  const name = tab || label || title || looseWords || language;
  // A label or title that becomes the tab's name is not shown again as the block's title.
  const used = tab ? {} : label ? { label: undefined } : { title: undefined };
  return { label: name, fence: { ...fence, info: { ...fence.info, ...used, tab: name } }, node };
}

/** The tabs that a feature makes of one fence, if any does. */
function tabsFromStep<Node>(fence: Fence, node: Node): Tab<Node>[] | undefined {
  const tabs = BUILD_STEPS.map((step) => step.tabsOf?.(fence)).find(Boolean);
  return tabs?.map(({ label, info, code }) => ({
    label,
    fence: { ...fence, info: { ...info, tab: label }, code },
    node,
  }));
}
