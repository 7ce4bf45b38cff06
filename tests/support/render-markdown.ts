import { createRequire } from 'node:module';
import path from 'node:path';
import { Post } from '../../plugin/compiler/fence/post.js';
import { compileMarkdown } from '../../plugin/compiler/markdown/adapter.js';
import { resolveSite } from '../../plugin/compiler/options/resolve-site.js';
import { originOf } from '../../plugin/gatsby/markdown/post-origin.js';
import { writeFiles } from './gatsby.js';
import { noProgress, temporaryFolder } from './render-post.js';

const fromTransformer = createRequire(
  path.resolve('node_modules/gatsby-transformer-remark/package.json'),
);
const dangerous = { allowDangerousHtml: true };

export const parseMarkdown = (source) => fromTransformer('remark').parse(source);
export const htmlOf = (tree) =>
  fromTransformer('hast-util-to-html')(
    fromTransformer('mdast-util-to-hast')(tree, dangerous),
    dangerous,
  );

/** Compiles a post with the libraries of gatsby-transformer-remark, but without Gatsby. */
export async function renderMarkdown(
  source,
  {
    files,
    options = {},
    name = 'posts/post.md',
    parent = {},
    before,
    site = temporaryFolder(files),
  } = {},
) {
  writeFiles(site, { [name]: source });
  const { compile } = await resolveSite(site, options, noProgress);
  const file = {
    id: 'file',
    absolutePath: path.join(site, name),
    internal: { type: 'File' },
    ...parent,
  };
  const post = new Post(originOf({ internal: { content: source } }, file, compile), compile);
  const tree = parseMarkdown(source);
  before?.(tree);
  const made = await compileMarkdown(tree, post);
  return {
    ...post,
    made,
    site,
    html: htmlOf(tree),
    messages: post.diagnostics.map(({ message }) => message),
  };
}
