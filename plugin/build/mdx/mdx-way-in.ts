import type { Element } from 'hast';
import type { Placed, WayIn } from '../fence/way-in.js';
import { toHast } from '../hast-nodes.js';
import { blockSource } from './block-source.js';
import { ownPre, providedPre } from './fence-element.js';
import { mdxTree } from './mdx-tree.js';
import { jsxNode, type MdxNode } from './syntax-tree.js';
import type { MdxPost } from './types.js';

export function mdxWayIn(mdx: MdxPost): WayIn<MdxNode> {
  const { takeOver, inlineCodeStyles } = mdx.post.settings;
  const block = async (placed: Placed<MdxNode>): Promise<MdxNode> => {
    const source = await blockSource(placed, mdx);
    return takeOver
      ? ownPre(mdx.module.importRuntime('render/block/pre', 'Pre'), placed.fence.code, source)
      : providedPre(placed.node, placed.fence.code, source);
  };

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
    },
  };
}
