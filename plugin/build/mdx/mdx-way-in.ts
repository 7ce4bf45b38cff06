import type { Element } from 'hast';
import type { Placed, WayIn } from '../fence/way-in.js';
import { toHast } from '../hast-nodes.js';
import { blockSource } from './block-source.js';
import { fenceOf, isElement, jsxNode, onlyText, type MdxNode } from './syntax-tree.js';
import type { MdxPost } from './types.js';

export function mdxWayIn(mdx: MdxPost): WayIn<MdxNode> {
  /** Still `pre > code` with the text as written, so that a site's own `pre` sees ordinary code. */
  const block = async (placed: Placed<MdxNode>): Promise<MdxNode> => {
    const code: Element = {
      type: 'element',
      tagName: 'code',
      properties: { className: [`language-${placed.view.language}`] },
      children: [{ type: 'text', value: `${placed.fence.code}\n` }],
    };
    return jsxNode('pre', { 'data-fence': await blockSource(placed, mdx) }, [code]);
  };

  return {
    childrenOf: (node) =>
      'children' in node && !(node.type === 'element' && node.tagName === 'pre')
        ? node.children
        : undefined,
    isParagraph: (node) => isElement(node, 'p'),
    fenceOf,
    groupOf: (node) =>
      node.type === 'mdxJsxFlowElement' &&
      node.name === 'CodeGroup' &&
      !mdx.bindings.includes(node.name)
        ? node.children
        : undefined,
    inlineCodeOf: (node) => (isElement(node, 'code') ? onlyText(node) : undefined),

    block,
    async tabs(labels, blocks) {
      const panels: MdxNode[] = [];
      for (const each of blocks) panels.push(await block(each));
      const name = mdx.module.importRuntime('render/tabs/tabs', 'Tabs');
      return jsxNode(name, { labels: JSON.stringify(labels) }, panels);
    },
    inlineCode(node, { className, children }) {
      const code = node as Element;
      code.properties = { ...code.properties, className };
      code.children = children.map(toHast);
    },
  };
}
