import { compileFence } from './compile-fence.js';
import { highlightAll } from '../fence/highlight.js';
import { highlightInlineCode } from './inline-code.js';
import { Post } from './post.js';
import { postBindings } from './post-bindings.js';
import type { Fence } from './read-fence.js';
import { isElement, jsxNode, type TreeNode } from './syntax-tree.js';
import { groupFences, type Part, type Tab } from './tab-groups.js';
import type { CompileSettings, PostHost } from '../fence/types.js';

export type Transformer = (tree: TreeNode, file: { path: string; value: unknown }) => Promise<void>;

/**
 * The compile step. It is the last rehype plugin, so that any plugin which turns a fence into
 * something else, such as a diagram or a formula, has had its turn.
 */
export function rehypeCodeFences(
  settings: CompileSettings,
  hostOf: (file: string) => PostHost,
): Transformer {
  return async (tree, file) => {
    const post = new Post(
      file.path,
      String(file.value),
      postBindings(tree),
      settings,
      hostOf(file.path),
    );
    await compileChildren(tree, post);
    tree.children?.unshift(...post.preamble());
    post.host.report(post.diagnostics);
  };
}

type Compile = (fence: Fence) => Promise<TreeNode>;

function fencesOf(part: Part): Fence[] {
  if ('tabs' in part) return part.tabs.map(({ fence }) => fence);
  return 'fence' in part ? [part.fence] : [];
}

async function compileChildren(parent: TreeNode, post: Post): Promise<void> {
  const children: TreeNode[] = [];
  const parts = groupFences(parent.children ?? [], post);
  const blocks = highlightAll(parts.flatMap(fencesOf), post);
  const compile: Compile = (fence) => compileFence(fence, blocks.get(fence)!, post);
  for (const part of parts) {
    if ('fence' in part) {
      children.push(await compile(part.fence));
    } else if ('tabs' in part) {
      children.push(await compileTabs(part.tabs, compile, post));
    } else {
      children.push(part.node);
      if (!part.node.children || isElement(part.node, 'pre')) continue;
      highlightInlineCode(part.node, post);
      await compileChildren(part.node, post);
    }
  }
  parent.children = children;
}

async function compileTabs(tabs: readonly Tab[], compile: Compile, post: Post): Promise<TreeNode> {
  const panels: TreeNode[] = [];
  for (const { fence } of tabs) panels.push(await compile(fence));
  const labels = JSON.stringify(tabs.map(({ label }) => label));
  return jsxNode(post.importRuntime('render/tabs/tabs', 'Tabs'), { labels }, panels);
}
