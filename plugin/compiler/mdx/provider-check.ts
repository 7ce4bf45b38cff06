import { DIAGRAM_OR_MATH } from '../fence/foreign-block.js';
import { fenceOf } from './fence-element.js';
import { expressionNode, jsxNode, type MdxNode } from './syntax-tree.js';
import type { MdxPost } from './post-module.js';

/** The line of the first fence that is sure to be rendered: a component may hold its children back. */
export function firstCertainFence(nodes: readonly MdxNode[]): { line?: number } | undefined {
  for (const node of nodes) {
    const found = fenceOf(node);
    if (found && !DIAGRAM_OR_MATH.test(found.info)) return { line: found.place?.line };
    const inside = !found && node.type === 'element' && firstCertainFence(node.children);
    if (inside) return inside;
  }
  return undefined;
}

/** What ends a post, to find out whether its fences reached `Pre`. */
export function providerCheck(
  line: number | undefined,
  { post, module, bundler }: MdxPost,
): MdxNode {
  // Readers need no check, but `useId` needs as many children as the server had.
  if (!bundler.checksProvider) return expressionNode('null');
  const props = { fence: module.firstBlock, where: JSON.stringify(post.locate(line)) };
  const name = module.importRuntime('render/block/provider-check', 'ProviderCheck');
  return jsxNode(name, props, [jsxNode('pre', {}, [])]);
}
