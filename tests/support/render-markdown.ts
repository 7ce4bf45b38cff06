import { createRequire } from 'node:module';
import path from 'node:path';
import { createCompiler } from '../../plugin/compiler/compiler.js';
import { originOf } from '../../plugin/gatsby/markdown/post-origin.js';
import { writeFiles } from './gatsby.js';
import { temporaryFolder } from './render-post.js';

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
  const compiler = await createCompiler(options, { siteDirectory: site });
  const file = {
    id: 'file',
    absolutePath: path.join(site, name),
    internal: { type: 'File' },
    ...parent,
  };
  const origin = originOf({ internal: { content: source } }, file, compiler.settings);
  const tree = parseMarkdown(source);
  before?.(tree);
  const { replacements: made, ...post } = await compiler.compileMarkdown(tree, origin);
  return {
    ...post,
    made,
    site,
    html: htmlOf(tree),
    messages: post.diagnostics.map(({ message }) => message),
  };
}
