import { elementsOf, textsOf } from './html.js';
import { renderMarkdown } from './render-markdown.js';
import { renderPost, temporaryFolder } from './render-post.js';

const cacheDirectory = temporaryFolder();

const shower =
  (compilePost, highlighter) =>
  async (source, options = {}, files = {}) => {
    const post = await compilePost(source, {
      files,
      options: { highlighter, cacheDirectory, ...options },
    });
    const html = post.html ?? post.render();
    return {
      ...post,
      html,
      texts: (name) => textsOf(html, name),
      withRole: (role) =>
        elementsOf(html).flatMap(({ attributes, text }) => (attributes.role === role ? text : [])),
      codes: post.diagnostics.map(({ code }) => code),
    };
  };

/** Compiles and renders a post in Markdown with Prism. */
export const showPost = shower(renderMarkdown, 'prism');

/** For `describe.each`: a name, and `showPost` for that adapter and highlighter. */
export const EVERY_SETUP = [
  ['MDX with Prism', shower(renderPost, 'prism')],
  ['Markdown with Prism', showPost],
  ['MDX with Shiki', shower(renderPost, 'shiki')],
  ['Markdown with Shiki', shower(renderMarkdown, 'shiki')],
];
