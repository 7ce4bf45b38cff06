/* gatsby-plugin-mdx makes `excerpt` and `tableOfContents` in compiles of its own, which would keep our notations. */
import type { Element, Root } from 'hast';
import { visit } from 'unist-util-visit';
import type { FenceFinder } from '../compiler/fence/adapter.js';
import { excerptOf } from '../compiler/fence/compile-fences.js';
import { mayHaveDirectives } from '../core/block.js';
import { highlightAll } from '../compiler/fence/highlight.js';
import { readInlineCode } from '../compiler/fence/inline-code.js';
import { Post } from '../compiler/fence/post.js';
import { readFence, type Fence, type FoundFence } from '../compiler/fence/read-fence.js';
import { groupFences, membersOf } from '../compiler/fence/tab-groups.js';
import type { CompileSettings } from '../compiler/fence/types.js';
import { codeIn } from '../compiler/mdx/fence-element.js';
import { mdxTree, postBindings } from '../compiler/mdx/mdx-tree.js';
import { onlyText, type MdxNode } from '../compiler/mdx/syntax-tree.js';
import {
  addQueryPlugin,
  tableOfContentsOf,
  type ContentsEntry,
  type MdxPluginOptions,
} from './internals/gatsby-plugin-mdx.js';

export function joinExcerpts(
  options: MdxPluginOptions,
  settings: () => Promise<CompileSettings>,
): void {
  addQueryPlugin(options, () => async (tree: Root, file: object) => {
    const resolved = await settings();
    cleanContents(tree, tableOfContentsOf(file), resolved);
    await leaveOutUnseen(tree, resolved);
  });
}

/** Takes `{:js}` out of the titles. Their links stay, as the headings' ids are made with it. */
function cleanContents(tree: Root, contents: ContentsEntry, settings: CompileSettings): void {
  if (!contents.items) return;
  const headings: Element[] = [];
  visit(tree, 'element', (node) => void (/^h\d$/.test(node.tagName) && headings.push(node)));
  const shown = new Map<string, string>();
  visit({ ...tree, children: headings }, 'element', (node) => {
    const written = (node.tagName === 'code' && onlyText(node)) || '';
    const inline = readInlineCode(written, settings);
    if (inline) shown.set(written, inline.code);
  });
  const clean = (entry: ContentsEntry): void => {
    for (const [written, code] of shown)
      entry.title &&= entry.title.replaceAll(written, () => code);
    entry.items?.forEach(clean);
  };
  clean(contents);
}

async function leaveOutUnseen(tree: Root, settings: CompileSettings): Promise<void> {
  // Whatever is wrong with a fence is reported when its page is compiled.
  const post = new Post({ file: undefined, source: '', isTrusted: false }, settings);
  await rewriteBelow(tree, post, mdxTree(postBindings(tree.children)));
}

function setText(element: MdxNode, value: string): void {
  (element as Element).children = [{ type: 'text', value }];
}

async function rewriteBelow(
  parent: MdxNode,
  post: Post,
  adapter: FenceFinder<MdxNode>,
): Promise<void> {
  const done = new Set<MdxNode>();
  // Without transforms, whose results are cached only for the posts of pages.
  const read = (found: FoundFence): Fence[] => [readFence(found, post)];
  for (const part of await groupFences(adapter.childrenOf(parent) ?? [], read, adapter)) {
    for (const { fence, node } of membersOf(part)) {
      // Of the tabs that a feature makes of one fence, the first is as written.
      if (!done.has(node) && !fence.derivation) setText(codeIn(node)!, await textOf(fence, post));
      done.add(node);
    }
    if ('tabs' in part || 'fence' in part) continue;
    const inline = readInlineCode(adapter.inlineCodeOf(part.node) ?? '', post.settings);
    if (inline) setText(part.node, inline.code);
    else await rewriteBelow(part.node, post, adapter);
  }
}

async function textOf(written: Fence, post: Post): Promise<string> {
  if (!mayHaveDirectives(written.code, written.info)) return written.code && `${written.code}\n`;
  const fence = { ...written, info: { ...written.info, wordMarks: [], meta: {} } };
  const { view } = (await highlightAll([fence], post))[0]!;
  return `${excerptOf(fence, view)}\n`;
}
