import path from 'node:path';
import type { Root } from 'hast';
import { compilePost } from '../fence/compile-post.js';
import { noteForeignBlock } from '../fence/foreign-block.js';
import { Post } from '../fence/post.js';
import type { CompileSettings } from '../fence/types.js';
import { findForeignBlock } from './foreign-blocks.js';
import { mdxWayIn } from './adapter.js';
import { postBindings } from './post-bindings.js';
import { PostModule } from './post-module.js';
import { firstCertainFence, providerCheck } from './provider-check.js';
import type { MdxNode } from './syntax-tree.js';
import type { PostHost } from './types.js';

export type Transformer = (tree: Root, file: { path: string; value: unknown }) => Promise<void>;

/**
 * The way in for MDX. It is the last rehype plugin, so that any plugin which turns a fence into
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

    await compilePost(tree, post, mdxWayIn(mdx));
    if (certain) nodes.push(providerCheck(certain.line, mdx));
    nodes.unshift(...module.preamble(post.paths));
    host.finish(post);
  };
}
