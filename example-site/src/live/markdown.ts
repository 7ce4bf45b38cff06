import type { MarkdownExtensions, SuggestionSource } from 'gatsby-plugin-code-fences/editor';
import type { Link, Root } from 'mdast';
import { findAndReplace } from 'mdast-util-find-and-replace';
import rehypeKatex from 'rehype-katex';
import remarkMath from 'remark-math';

const PAGES = ['basics', 'dialects', 'custom-fences', 'live', 'tabs'];
const TAGS = ['gatsby', 'markdown', 'mdx', 'react'];

const link = (url: string, value: string): Link => ({
  type: 'link',
  url,
  children: [{ type: 'text', value }],
});

function remarkPagesAndTags() {
  return (tree: Root) =>
    findAndReplace(
      tree,
      [
        [/\[\[([\w-]+)\]\]/g, (_: string, page: string) => link(`/${page}/`, page)],
        [
          /(?<!\S)#([a-z][\w-]*)/gi,
          (text: string, tag: string) => link(`https://github.com/topics/${tag}`, text),
        ],
      ],
      { ignore: 'link' },
    );
}

const suggestAfter =
  (pattern: RegExp, options: string[]): SuggestionSource =>
  (draft) => {
    const typed = pattern.exec(draft.lineBefore)?.[1];
    return typed === undefined ? undefined : { from: draft.start - typed.length, options };
  };

const markdown: MarkdownExtensions = {
  remarkPlugins: [remarkMath, remarkPagesAndTags],
  // MathML needs no stylesheet, which Gatsby would put into every page.
  rehypePlugins: [[rehypeKatex, { output: 'mathml' }]],
  suggestions: [suggestAfter(/\[\[([\w-]*)$/, PAGES), suggestAfter(/(?<=\S\s+)#([\w-]*)$/, TAGS)],
};

export default markdown;
