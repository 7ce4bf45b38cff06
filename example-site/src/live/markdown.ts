import { findAndReplace } from 'mdast-util-find-and-replace';
import rehypeKatex from 'rehype-katex';
import remarkMath from 'remark-math';

const PAGES = ['basics', 'dialects', 'custom-fences', 'live', 'tabs'];
const TAGS = ['gatsby', 'markdown', 'mdx', 'react'];

const link = (url, value) => ({ type: 'link', url, children: [{ type: 'text', value }] });

function remarkPagesAndTags() {
  return (tree) =>
    findAndReplace(
      tree,
      [
        [/\[\[([\w-]+)\]\]/g, (_, page) => link(`/${page}/`, page)],
        [/(?<!\S)#([a-z][\w-]*)/gi, (text, tag) => link(`https://github.com/topics/${tag}`, text)],
      ],
      { ignore: 'link' },
    );
}

const suggestAfter = (pattern, options) => (draft) => {
  const typed = pattern.exec(draft.lineBefore)?.[1];
  return typed === undefined ? undefined : { from: draft.start - typed.length, options };
};

const markdown = {
  remarkPlugins: [remarkMath, remarkPagesAndTags],
  // MathML needs no stylesheet, which Gatsby would put into every page.
  rehypePlugins: [[rehypeKatex, { output: 'mathml' }]],
  suggestions: [suggestAfter(/\[\[([\w-]*)$/, PAGES), suggestAfter(/(?<=\S\s+)#([\w-]*)$/, TAGS)],
};

export default markdown;
