import { compileFence } from './compile-fence.js';
import { highlightInlineCode } from './inline-code.js';
import { Post } from './post.js';
import { readFence } from './read-fence.js';
import { isElement, type TreeNode } from './syntax-tree.js';
import type { CompileSettings, PostHost } from './types.js';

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
    const post = new Post(file.path, String(file.value), settings, hostOf(file.path));
    await compileChildren(tree, post);
    tree.children?.unshift(...post.preamble());
    post.host.report(post.diagnostics);
  };
}

async function compileChildren(parent: TreeNode, post: Post): Promise<void> {
  const children = parent.children ?? [];
  for (const [index, node] of children.entries()) {
    const fence = readFence(node, post);
    if (fence) {
      children[index] = compileFence(fence, post);
    } else if (node.children && !isElement(node, 'pre')) {
      highlightInlineCode(node, post);
      await compileChildren(node, post);
    }
  }
}
