import { highlight } from './highlight.js';
import { PATHS_NAME, type Post } from './post.js';
import type { Fence } from './read-fence.js';
import { jsxNode, objectSource, textNode, type TreeNode } from './syntax-tree.js';

/** Still `pre > code` with the text as written, so that a site's own `pre` sees ordinary code. */
export function compileFence(fence: Fence, post: Post): TreeNode {
  const { view, features, problems } = highlight(fence, post);
  for (const { message, line = 0 } of problems) {
    post.complain('warning', fence.line && fence.line + (fence.isIncluded ? 0 : line), message);
  }

  const featureNames = features.map((name) => post.importRuntime(`block/features/${name}`, name));
  const source = objectSource(
    {
      as: post.importRuntime('block/block', 'Block'),
      paths: PATHS_NAME,
      features: features.length ? `[${featureNames.join()}]` : undefined,
    },
    view,
  );
  const code: TreeNode = {
    type: 'element',
    tagName: 'code',
    properties: { className: [`language-${view.language}`] },
    children: [textNode(`${fence.code}\n`)],
  };
  // A `data-` prop, so that a `pre` which spreads its props onto the DOM raises no warning.
  return jsxNode('pre', { 'data-fence': source }, [code]);
}
