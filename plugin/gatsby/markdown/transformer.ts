/* The nodes through which Markdown's queries depend on our options and on included files. */
import type { CreateResolversArgs, Node } from 'gatsby';
import { setCacheKey } from '../internals/gatsby-transformer-remark.js';

export { joinTransformer, type SubPlugin } from '../internals/gatsby-transformer-remark.js';

export const STATE_TYPE = 'CodeFencesState';
export const BLOCKS_TYPE = 'CodeFencesBlocks';
export const storedBlocksId = (postId: string): string => `gatsby-plugin-code-fences-${postId}`;
export const STATE_ID = 'gatsby-plugin-code-fences-markdown';

/** A node that every query of Markdown depends on, so that a change to it runs them again. */
export interface MarkdownState {
  fingerprint: string;
  /** By `versionOf` a post: what changes with the files that it includes. */
  revisions: Record<string, string | undefined>;
}

export const versionOf = ({ id, internal }: Node): string => `${id} ${internal.contentDigest}`;

/** Has the transformer compile a post again when our options or a file that it includes change. */
export function keyFieldsOnRevision(args: CreateResolversArgs): void {
  setCacheKey(args, (post, nodeModel) => {
    const state = nodeModel.getNodeById({ id: STATE_ID }) as MarkdownState | null;
    const version = versionOf(post);
    return [version, state?.fingerprint, state?.revisions[version]].join(' ');
  });
}
