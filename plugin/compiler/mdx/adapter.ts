import path from 'node:path';
import type { Element, Root } from 'hast';
import type { Placed, Adapter } from '../fence/adapter.js';
import { compilePost } from '../fence/compile-post.js';
import { noteForeignBlock } from '../fence/foreign-block.js';
import { Post } from '../fence/post.js';
import type { CompileSettings } from '../fence/types.js';
import { toHast } from '../hast-nodes.js';
import { blockSource } from './block-source.js';
import { findForeignBlock, mdxTree, postBindings } from './mdx-tree.js';
import { PostModule, writerForProvider, writerForTakeOver } from './post-module.js';
import { firstCertainFence, providerCheck } from './provider-check.js';
import { highlightOnce } from './highlight-once.js';
import { jsxNode, type MdxNode } from './syntax-tree.js';
import type { MdxPost, PostHost } from './types.js';

type Transformer = (tree: Root, file: { path: string; value: unknown }) => Promise<void>;

/**
 * The adapter for MDX. It is the last rehype plugin, so that any plugin which turns a fence into
 * something else, such as a diagram or a formula, has had its turn.
 */
export function rehypeCodeFences(
  settings: CompileSettings,
  hostOf: (file: string) => PostHost,
): Transformer {
  return async (tree, file) => {
    const nodes: MdxNode[] = tree.children;
    const post = new Post(
      { file: file.path, source: String(file.value), isTrusted: true },
      settings,
    );
    const [module, host] = [new PostModule(), hostOf(file.path)];
    const directory = path.dirname(file.path);
    const mdx = { post, directory, module, host, bindings: postBindings(nodes) };
    const foreign = findForeignBlock(nodes, post);
    if (foreign) noteForeignBlock(post, foreign.position?.start.line);
    const certain = settings.takeOver === undefined && firstCertainFence(nodes);

    await compilePost(tree, post, mdxAdapter(mdx));
    if (certain) nodes.push(providerCheck(certain.line, mdx));
    nodes.unshift(...module.preamble(post.paths));
    host.finish(post);
  };
}

function mdxAdapter(mdx: MdxPost): Adapter<MdxNode> {
  const { takeOver, inlineCodeStyles } = mdx.post.settings;
  const write = (takeOver ? writerForTakeOver : writerForProvider)(mdx.module);
  const block = async (placed: Placed<MdxNode>): Promise<MdxNode> =>
    write(placed.node, placed.fence.code, await blockSource(placed, mdx));

  return {
    ...mdxTree(mdx.bindings),
    inlineCodeStyle: inlineCodeStyles.mdx,
    highlightFences: highlightOnce,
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
