import type { Element } from 'hast';
import type { Placed, WayIn } from '../fence/adapter.js';
import { toHast } from '../hast-nodes.js';
import { blockSource } from './block-source.js';
import { writerForProvider, writerForTakeOver } from './fence-writer.js';
import { mdxTree } from './mdx-tree.js';
import { summariseOnce } from './summarise-once.js';
import { jsxNode, type MdxNode } from './syntax-tree.js';
import type { MdxPost } from './types.js';

export function mdxWayIn(mdx: MdxPost): WayIn<MdxNode> {
  const { takeOver, inlineCodeStyles } = mdx.post.settings;
  const write = (takeOver ? writerForTakeOver : writerForProvider)(mdx.module);
  const block = async (placed: Placed<MdxNode>): Promise<MdxNode> =>
    write(placed.node, placed.fence.code, await blockSource(placed, mdx));

  return {
    ...mdxTree(mdx.bindings),
    inlineCodeStyle: inlineCodeStyles.mdx,
    summarise: summariseOnce,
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
