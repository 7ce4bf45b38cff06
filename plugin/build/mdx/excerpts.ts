/* gatsby-plugin-mdx makes `excerpt` in a compile of its own, which would keep what readers never see. */
import type { Element, Root } from 'hast';
import { visit } from 'unist-util-visit';
import { normaliseLineEnds } from '../../core/block/build-block.js';
import { parseInfo } from '../../core/info/parse-info.js';
import { excerptOf, mayHaveDirectives } from '../fence/excerpt.js';
import { highlightAll } from '../fence/highlight.js';
import { readInlineCode } from '../fence/inline-code.js';
import { Post } from '../fence/post.js';
import type { CompileSettings } from '../fence/types.js';
import { fenceOf } from './fence-element.js';
import { onlyText } from './syntax-tree.js';

/** Marks our entry among the site's rehype plugins, of which gatsby-plugin-mdx makes copies. */
const MARK = 'isCodeFencesExcerpt';

export const isExcerptPlugin = (entry: unknown): boolean => MARK in Object(entry);

export function joinExcerpts(
  options: { mdxOptions?: { rehypePlugins?: unknown[] } },
  settings: () => Promise<CompileSettings>,
): void {
  const preset = {
    [MARK]: true,
    plugins: [() => async (tree: Root) => leaveOutUnseen(tree, await settings())],
    // The engine for deferred pages gets the options as JSON, where a function would be a fatal `null`.
    toJSON: () => ({ plugins: [] }),
  };
  const { mdxOptions = {} } = options;
  options.mdxOptions = {
    ...mdxOptions,
    rehypePlugins: [...(mdxOptions.rehypePlugins ?? []), preset],
  };
}

async function leaveOutUnseen(tree: Root, settings: CompileSettings): Promise<void> {
  const setText = (element: Element, value: string): void =>
    void (element.children = [{ type: 'text', value }]);
  const blocks: Element[] = [];
  visit(tree, 'element', (element) => {
    if (element.tagName === 'pre') return (blocks.push(element), 'skip');
    const inline = element.tagName === 'code' && readInlineCode(onlyText(element) ?? '', settings);
    if (inline) setText(element, inline.code);
  });

  for (const pre of blocks) {
    const found = fenceOf(pre);
    if (!found || !mayHaveDirectives(found.body)) continue;
    // Whatever is wrong with the fence is reported when its page is compiled.
    const info = { ...parseInfo(found.info, () => undefined), wordMarks: [], meta: {} };
    const fence = {
      info,
      code: normaliseLineEnds(found.body),
      line: undefined,
      problems: [],
      isIncluded: false,
    };
    const post = new Post({ file: undefined, source: '', isTrusted: false }, settings);
    const { view } = (await highlightAll([fence], post)).get(fence)!;
    setText(pre.children[0] as Element, `${excerptOf(fence.code, view)}\n`);
  }
}
