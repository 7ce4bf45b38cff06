import path from 'node:path';
import { compile } from '@mdx-js/mdx';
import { htmlOf, parseMarkdown } from './render-markdown.js';

/** Compiles a post of either kind with a compiler that the test keeps. `output` is its HTML or module. */
export async function compilePost(compiler, name, source) {
  const file = path.join(compiler.settings.siteDirectory, name);
  if (name.endsWith('.md')) {
    const tree = parseMarkdown(source);
    const result = await compiler.compileMarkdown(tree, { file, source, isTrusted: false });
    return { ...result, output: htmlOf(tree) };
  }
  let result;
  const plugin = () => async (tree) => {
    result = await compiler.compileMdx(tree, { file, source });
  };
  const output = String(await compile(source, { rehypePlugins: [plugin] }));
  return { ...result, output };
}
