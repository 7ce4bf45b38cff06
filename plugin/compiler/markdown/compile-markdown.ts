import { createHash } from 'node:crypto';
import type { Root } from 'mdast';
import { visit } from 'unist-util-visit';
import { compilePost } from '../fence/compile-post.js';
import { isFenceAt, isHighlightedHtml, noteForeignBlock } from '../fence/foreign-block.js';
import type { Post } from '../fence/post.js';
import { markdownWayIn } from './adapter.js';
import { expandShorthands } from './shorthands.js';
import { StaticRenderer } from './static-html.js';
import type { StoredBlocks } from './stored-blocks.js';

/** The way in for gatsby-transformer-remark. Changes the tree, and gives what it put there. */
export async function compileMarkdown(tree: Root, post: Post): Promise<StoredBlocks> {
  visit(tree, 'html', ({ value, position, data }) => {
    const isForeign =
      !data?.hName && isFenceAt(post, position?.start.offset) && isHighlightedHtml(value);
    if (isForeign) noteForeignBlock(post, position?.start.line);
  });
  expandShorthands(tree, post.origin.source);

  const idPrefix = createHash('sha256').update(post.locate(undefined)).digest('hex').slice(0, 6);
  const renderer = new StaticRenderer(post.paths, post.settings.labels, idPrefix);
  const made: StoredBlocks = {};
  await compilePost(tree, post, markdownWayIn(post, renderer, made));
  return made;
}
