import path from 'node:path';
import type { Element, Root } from 'hast';
import type { Placed, Adapter } from '../fence/adapter.js';
import { compilePost } from '../fence/compile-post.js';
import { DIAGRAM_OR_MATH, noteForeignBlock } from '../fence/foreign-block.js';
import type { Post } from '../fence/post.js';
import { toHast } from '../fence/inline-code.js';
import { blockSource } from './block-source.js';
import type { Bundler } from './bundler.js';
import { fenceOf, withInfo } from './fence-element.js';
import { findForeignBlock, mdxTree, postBindings } from './mdx-tree.js';
import { PostModule, writerForProvider, writerForTakeOver, type MdxPost } from './post-module.js';
import { expressionNode, jsxNode, type MdxNode } from './syntax-tree.js';

/**
 * The adapter for MDX. It must follow every other rehype plugin, so that one which turns a fence into
 * something else, such as a diagram or a formula, has had its turn.
 */
export async function compileMdx(tree: Root, post: Post, bundler: Bundler): Promise<void> {
  const nodes: MdxNode[] = tree.children;
  const module = new PostModule();
  const directory = path.dirname(post.origin.file!);
  const mdx = { post, directory, module, bundler, bindings: postBindings(nodes) };
  const foreign = findForeignBlock(nodes, post);
  if (foreign) noteForeignBlock(post, foreign.position?.start.line);
  const certain = post.settings.takeOver === undefined && firstCertainFence(nodes);

  await compilePost(tree, post, mdxAdapter(mdx));
  if (certain) nodes.push(providerCheck(certain.line, mdx));
  nodes.unshift(...module.preamble(post.paths));
}

function mdxAdapter(mdx: MdxPost): Adapter<MdxNode> {
  const { takeOver, inlineCodeStyles } = mdx.post.settings;
  const write = (takeOver ? writerForTakeOver : writerForProvider)(mdx.module);
  async function block(placed: Placed<MdxNode>): Promise<MdxNode> {
    const { node, fence } = placed;
    const pre = fence.rewrittenInfo === undefined ? node : withInfo(node, fence.rewrittenInfo);
    return write(pre, fence.code, await blockSource(placed, mdx));
  }

  return {
    ...mdxTree(mdx.bindings),
    inlineCodeStyle: inlineCodeStyles.mdx,
    block,
    async tabs(labels, blocks) {
      const panels: MdxNode[] = [];
      for (const each of blocks) panels.push(await block(each));
      const name = mdx.module.importRuntime('render/tabs/tabs', 'Tabs');
      return jsxNode(name, { labels: JSON.stringify(labels) }, panels);
    },
    inlineCode(node, { properties, children }) {
      const code = node as Element;
      code.properties = { ...code.properties, ...properties };
      code.children = children.map(toHast);
      // A site's `code` component takes `language-js` for a fence and its children for a string, and
      // Carbon's throws on tokens. MDX gives no element with this mark to the provider.
      if (properties.className?.includes('gatsby-code-inline'))
        code.data = { ...code.data, _mdxExplicitJsx: true };
    },
  };
}

/** The line of the first fence that is sure to be rendered: a component may not render its children. */
function firstCertainFence(nodes: readonly MdxNode[]): { line?: number } | undefined {
  for (const node of nodes) {
    const found = fenceOf(node);
    if (found && !DIAGRAM_OR_MATH.test(found.info)) return { line: found.place?.line };
    const inside = !found && node.type === 'element' && firstCertainFence(node.children);
    if (inside) return inside;
  }
  return undefined;
}

/** The element that is added to the end of a post, to find out whether its fences reached `Pre`. */
function providerCheck(line: number | undefined, { post, module, bundler }: MdxPost): MdxNode {
  // The browser's bundle has no check, but `useId` needs as many children as the server had.
  if (!bundler.checksProvider) return expressionNode('null');
  const props = { fence: module.firstBlock, where: JSON.stringify(post.locate(line)) };
  const name = module.importRuntime('render/block/provider-check', 'ProviderCheck');
  return jsxNode(name, props, [jsxNode('pre', {}, [])]);
}
