import { normaliseLineEnds } from '../../core/block/build-block.js';
import type { FenceInfo } from '../../core/info/fence-info.js';
import { parseInfo } from '../../core/info/parse-info.js';
import type { Problem } from '../../core/problem.js';
import { includedBody } from '../include/included-body.js';
import type { Post } from './post.js';
import { isElement, onlyText, type TreeNode } from './syntax-tree.js';

export interface Fence {
  info: FenceInfo;
  code: string;
  /** Of the opening fence, in the post's source; absent for one that another plugin made. */
  line: number | undefined;
  /** Held back, because they do not matter to a fence that a custom component renders. */
  problems: Problem[];
  /** Whether `code` came from a file, so that its lines are not the post's. */
  isIncluded: boolean;
}

/** Reads `pre > code`. Gives nothing for any other node, or for code that is already highlighted. */
export function readFence(node: TreeNode, post: Post): Fence | undefined {
  const [codeNode, ...others] = node.children ?? [];
  if (!isElement(node, 'pre') || !isElement(codeNode, 'code') || others.length) return undefined;
  const text = onlyText(codeNode);
  if (text === undefined) return undefined;

  const problems: Problem[] = [];
  const info = parseInfo(infoString(node, codeNode, post.source), (message) =>
    problems.push({ message }),
  );
  const line = node.position?.start.line;
  const written = normaliseLineEnds(text).replace(/\n$/, '');
  const included = includedBody(info, written, post, line);
  return { info, code: included ?? written, line, problems, isIncluded: included !== undefined };
}

function infoString(pre: TreeNode, code: TreeNode, source: string): string {
  const language = [code.properties?.className ?? []]
    .flat()
    .map(String)
    .find((name) => name.startsWith('language-'));
  const meta = code.data?.meta;
  const parsed = `${language?.slice('language-'.length) ?? ''} ${meta ?? ''}`;

  const opening = /[ \t]*(?:`{3,}|~{3,})([^\r\n]*)/y;
  opening.lastIndex = pre.position?.start.offset ?? source.length;
  const raw = opening.exec(source)?.[1];
  // Markdown has resolved escapes, which spoils `"\""` and `/a\.b/`, and some plugins drop the meta.
  // Otherwise the tree is the better source, since a remark plugin may have rewritten it.
  return raw !== undefined &&
    (/[\\&]/.test(raw) || (language && !('data' in code) && lostMeta(raw, parsed)))
    ? raw
    : parsed;
}

/** `rehype-raw` rebuilds the tree with the language alone. */
function lostMeta(raw: string, parsed: string): boolean {
  return raw.trim().split(/\s/)[0] === parsed.trim();
}
