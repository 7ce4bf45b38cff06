import { createRequire } from 'node:module';
import path from 'node:path';
import type { NodePluginArgs } from 'gatsby';
import type { Root } from 'mdast';
import { visit } from 'unist-util-visit';
import { DIAGRAM_OR_MATH } from '../../compiler/fence/foreign-block.js';
import { Post } from '../../compiler/fence/post.js';
import { listed, MARKDOWN, stateOf } from '../internals/gatsby.js';
import { sessionOf } from '../session.js';
import { originOf } from './post-origin.js';
import { recordOf } from './post-records.js';
import {
  BLOCKS_TYPE,
  STATE_ID,
  storedBlocksId,
  versionOf,
  type MarkdownState,
} from './transformer.js';

/** In a site with pages that are rendered on request, compiles every post's blocks now. */
export async function storeDeferredMarkdown(args: NodePluginArgs): Promise<void> {
  const { getNode, getNodesByType, actions, createContentDigest } = args;
  const state = stateOf(args);
  const hasEngine =
    Array.from(state.pages.values()).some(({ defer }) => defer) ||
    Array.from(state.components.values()).some(({ serverData, config }) => serverData || config);
  if (!hasEngine) return;

  const session = sessionOf(args);
  const [{ settings }, records] = await Promise.all([session.compiler(), session.records()]);
  const { compileMarkdown } = await import('../../compiler/markdown/adapter.js');
  // The transformer's own parser, so that each fence is found at the same offset.
  const remark = createRequire(path.join(listed(state, MARKDOWN)[0]!.resolve!, 'package.json'))(
    'remark',
  ) as {
    parse: (source: string) => Root;
  };
  const { fingerprint, revisions } = getNode(STATE_ID) as unknown as MarkdownState;

  for (const node of getNodesByType('MarkdownRemark')) {
    const id = storedBlocksId(node.id);
    const contentDigest = createContentDigest([
      versionOf(node),
      fingerprint,
      revisions[versionOf(node)],
    ]);
    if (getNode(id)?.internal.contentDigest === contentDigest) continue;

    const post = new Post(originOf(node, getNode(node.parent ?? ''), settings), settings);
    const tree = remark.parse(post.origin.source);
    const diagramLines: string[] = [];
    visit(tree, 'code', ({ lang, position }) => {
      if (DIAGRAM_OR_MATH.test(lang ?? ''))
        diagramLines.push(`${post.locate(position?.start.line)}:`);
    });
    const blocks = JSON.stringify(await compileMarkdown(tree, post));
    await actions.createNode({ id, blocks, internal: { type: BLOCKS_TYPE, contentDigest } });

    // No other sub-plugin has run, so a fault may lie in a fence that will never be ours.
    const record = recordOf(node, [post]);
    record.diagnostics = record.diagnostics
      .filter(({ message }) => !diagramLines.some((line) => message.startsWith(line)))
      .map((diagnostic) => ({ ...diagnostic, severity: 'notice' }));
    records.write({ ...record, isProvisional: true });
  }
}
