import { grammarIdOf } from '../../core/languages/catalogue.js';
import { featuresOf } from '../../render/features/features.js';
import { customRenderer } from './custom-renderer.js';
import type { Highlighted } from '../fence/highlight.js';
import { liveRenderer } from './live-renderer.js';
import type { Post } from './post.js';
import type { Fence } from './read-fence.js';
import { jsxNode, objectSource, textNode, type TreeNode } from './syntax-tree.js';
import type { Renderer } from '../fence/types.js';

/** Still `pre > code` with the text as written, so that a site's own `pre` sees ordinary code. */
export async function compileFence(
  fence: Fence,
  block: Highlighted,
  post: Post,
): Promise<TreeNode> {
  const { view, problems } = block;
  const features = featuresOf(block);
  const { fences, languages } = post.settings;
  // In a language of the site's own, what the attributes and the body mean is for the site to say.
  const isOwnLanguage = fences.has(view.language) && !grammarIdOf(view.language, languages);
  for (const { message, line = 0 } of isOwnLanguage ? [] : problems) {
    post.complain('warning', fence.line && fence.line + (fence.isIncluded ? 0 : line), message);
  }

  const featureNames = features.map((name) =>
    post.importRuntime(`render/features/${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`, name),
  );
  const ordinary = post.addBlock(view);
  const special = objectSource({
    ...(await specialRenderer(fence, post)),
    features: features.length ? `[${featureNames.join()}]` : undefined,
  });
  const source = special === '{}' ? ordinary : `Object.assign({},${ordinary},${special})`;
  const code: TreeNode = {
    type: 'element',
    tagName: 'code',
    properties: { className: [`language-${view.language}`] },
    children: [textNode(`${fence.code}\n`)],
  };
  // A `data-` prop, so that a `pre` which spreads its props onto the DOM raises no warning.
  return jsxNode('pre', { 'data-fence': source }, [code]);
}

async function specialRenderer(fence: Fence, post: Post): Promise<Renderer | undefined> {
  const registered = post.settings.fences.get(fence.info.language);
  if (registered) return customRenderer(fence, registered, post);
  return fence.info.live ? liveRenderer(fence, post) : undefined;
}
