/*
 * Our node for a Markdown post. Every query of the post's HTML depends on its id, even before it
 * exists, so creating it makes Gatsby run those queries again. The engine for deferred pages bundles
 * this file, and finds the post's blocks in that node.
 */
import type { Node, NodePluginArgs } from 'gatsby';
import { applyStoredBlocks, type StoredBlocks } from '../../compiler/markdown/stored-blocks.js';
import type { SubPlugin } from '../internals/gatsby-transformer-remark.js';

export const NODE_TYPE = 'CodeFencesPost';

export interface PostNode extends Node {
  postId?: string;
  /** `StoredBlocks` as JSON, in a site that has deferred pages. */
  blocks?: string;
}

export const postNodeId = (postId: string): string => `gatsby-plugin-code-fences-${postId}`;

/** Gatsby takes a node for changed when its `revision` has. */
export async function createPostNode(
  { actions }: NodePluginArgs,
  postId: string,
  revision: string,
  blocks?: StoredBlocks,
): Promise<void> {
  await actions.createNode({
    id: postNodeId(postId),
    postId,
    blocks: blocks && JSON.stringify(blocks),
    internal: { type: NODE_TYPE, contentDigest: revision },
  });
}

/** Gatsby deletes the nodes that a build has neither created nor touched. */
export async function keepPostNodes(args: NodePluginArgs): Promise<void> {
  for (const node of args.getNodesByType(NODE_TYPE) as PostNode[]) {
    if (node.postId && args.getNode(node.postId)) args.actions.touchNode(node);
  }
  // One for no post: Gatsby warns of a plugin that has `sourceNodes` and makes no node.
  await createPostNode(args, '', 'none');
}

/** Our sub-plugin in the engine for deferred pages. */
export const useStoredBlocks: SubPlugin = ({ markdownAST, markdownNode, getNode }) => {
  const node: PostNode | undefined = getNode(postNodeId(markdownNode.id));
  const source = markdownNode.internal.content ?? '';
  if (node?.blocks) applyStoredBlocks(markdownAST, source, JSON.parse(node.blocks) as StoredBlocks);
};
