import { randomUUID } from 'node:crypto';
import { createRequire } from 'node:module';
import type { NodePluginArgs } from 'gatsby';
import type { Parent } from 'mdast';
import { DIAGRAM_OR_MATH } from '../../compiler/fence/foreign-block.js';
import { Post } from '../../compiler/fence/post.js';
import { asNotice } from '../../core/diagnostics.js';
import { transformerParser } from '../internals/gatsby-transformer-remark.js';
import { needsDeferredEngine, stateOf } from '../internals/gatsby.js';
import { sessionOf } from '../session.js';
import { storedVersionOf, versionOf } from './markdown-posts.js';
import { createPostNode, postNodeId } from './post-nodes.js';
import { originOf } from './post-origin.js';
import { warmUpParser } from './warm-up.js';

const linesOfDiagrams = ({ children }: Parent): (number | undefined)[] =>
  children.flatMap((node) => {
    if ('children' in node) return linesOfDiagrams(node);
    const isDiagram = node.type === 'code' && DIAGRAM_OR_MATH.test(node.lang ?? '');
    return isDiagram ? [node.position?.start.line] : [];
  });

/** In a site with pages that are rendered on request, compiles every post's blocks now. */
export async function storeDeferredMarkdown(args: NodePluginArgs): Promise<void> {
  const { getNode, getNodesByType } = args;
  const state = stateOf(args);
  if (!needsDeferredEngine(state)) return;

  const compiler = await sessionOf(args).compiler();
  const { records, settings } = compiler;
  const parse = transformerParser(state, createRequire);

  for (const node of getNodesByType('MarkdownRemark')) {
    const post = storedVersionOf(versionOf(node, args));
    const stored = getNode(postNodeId(node.id))?.internal.contentDigest;
    if (stored && stored === records.current(post)?.revision) continue;

    const origin = originOf(node, getNode(node.parent ?? ''), settings);
    warmUpParser(args);
    const tree = parse(origin.source);
    const diagrams = linesOfDiagrams(tree).map((line) => new Post(origin, settings).locate(line));
    const { replacements, diagnostics, inputs } = await compiler.compileMarkdown(tree, origin);
    const revision = randomUUID();
    await createPostNode(args, node.id, revision, replacements);

    // No other sub-plugin has run, so a fault may lie in a fence that will never be ours.
    const ours = diagnostics.filter(
      ({ message }) => !diagrams.some((place) => message.startsWith(`${place}:`)),
    );
    records.save(post, revision, { diagnostics: ours.map(asNotice), inputs });
  }
}
