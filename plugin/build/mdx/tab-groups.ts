import convertCommand from 'npm-to-yarn';
import type { Post } from './post.js';
import { readFence, type Fence } from './read-fence.js';
import { isElement, onlyText, type TreeNode } from './syntax-tree.js';

export interface Tab {
  label: string;
  fence: Fence;
}

export type Part = { node: TreeNode } | { fence: Fence } | { tabs: Tab[] };

const PACKAGE_MANAGERS = ['yarn', 'pnpm', 'bun'] as const;

/** Sorts sibling nodes into fences, groups of tabs, and everything else. */
export function groupFences(nodes: readonly TreeNode[], post: Post, isInGroup = false): Part[] {
  const parts: Part[] = [];
  let open: Tab[] | undefined;

  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index]!;
    const group = groupAt(nodes, index, post);
    const fence = group ? undefined : readFence(node, post);

    if (fence && !fence.info.npm2yarn && (isInGroup || fence.info.tab)) {
      const tab = tabOf(fence);
      // A name that comes again starts the next group.
      if (!open || (!isInGroup && open.some(({ label }) => label === tab.label))) {
        parts.push({ tabs: (open = []) });
      }
      open.push(tab);
      continue;
    }
    if (node.type !== 'text' || node.value?.trim()) open = undefined;
    if (group) {
      parts.push(...groupFences(group.members, post, true));
      index = group.last;
    } else if (fence) {
      parts.push(fence.info.npm2yarn ? { tabs: packageManagerTabs(fence) } : { fence });
    } else {
      parts.push({ node });
    }
  }
  return parts;
}

/** `<CodeGroup>`, unless the post has its own, or VitePress's `::: code-group` … `:::`. */
function groupAt(
  nodes: readonly TreeNode[],
  index: number,
  post: Post,
): { members: TreeNode[]; last: number } | undefined {
  const node = nodes[index]!;
  if (
    node.type === 'mdxJsxFlowElement' &&
    node.name === 'CodeGroup' &&
    !post.bindings.includes(node.name)
  ) {
    return { members: node.children ?? [], last: index };
  }
  const says = (paragraph: TreeNode, pattern: RegExp): boolean =>
    isElement(paragraph, 'p') && pattern.test(onlyText(paragraph) ?? '');
  if (!says(node, /^:{3,} ?code-group$/)) return undefined;
  const last = nodes.findIndex((other, position) => position > index && says(other, /^:{3,}$/));
  return last < 0 ? undefined : { members: nodes.slice(index + 1, last), last };
}

function tabOf(fence: Fence): Tab {
  const { tab, label, title, language } = fence.info;
  // What names the tab need not be the title too.
  const used = tab ? {} : label ? { label: undefined } : { title: undefined };
  return {
    label: tab || label || title || language,
    fence: { ...fence, info: { ...fence.info, ...used } },
  };
}

function packageManagerTabs(fence: Fence): Tab[] {
  const others = PACKAGE_MANAGERS.map((manager) => {
    const code = fence.code.replace(
      /(?<=^[ \t]*|\$ |&& |; )np[mx] [^\n&;|#]*[^\s&;|#]/gm,
      (command) => {
        // The library adds a line of comment to what it cannot convert. npm's command still works.
        const converted = convertCommand(command, manager);
        return converted.includes('\n') ? command : converted;
      },
    );
    return { label: manager, fence: { ...fence, code } };
  });
  return [{ label: 'npm', fence }, ...others];
}
