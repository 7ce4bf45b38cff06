import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { compile } from '@mdx-js/mdx';
import { MDXProvider } from '@mdx-js/react';
import { transformSync } from '@swc/core';
import { renderToString } from 'react-dom/server';
import { createCompiler } from '../../plugin/compiler/compiler.js';
import { RUNTIME_ALIAS } from '../../plugin/compiler/package.js';
import { BlockContext } from '../../plugin/render/block/context.js';
import { Pre } from '../../plugin/render/block/pre.js';
import { writeFiles } from './gatsby.js';

const folders = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true })));

export function temporaryFolder(files = {}) {
  const folder = mkdtempSync(path.join(tmpdir(), 'code-fences-'));
  folders.push(folder);
  writeFiles(folder, files);
  return folder;
}

export const fence = (info, body = '') => `\`\`\`${info}\n${body && `${body}\n`}\`\`\`\n`;

/** Compiles `posts/post.mdx` of a site with real MDX but without Gatsby, and renders it. */
export async function renderPost(
  source,
  { files, options = {}, mdxOptions = {}, components, site = temporaryFolder(files) } = {},
) {
  writeFiles(site, { 'posts/post.mdx': source });
  const file = path.join(site, 'posts/post.mdx');
  let result;
  const bundler = {
    isServer: false,
    checksProvider: true,
    resolve: async (_directory, specifier) =>
      specifier.includes('missing') ? undefined : `${specifier}.js`,
  };
  const compiler = await createCompiler(options, { siteDirectory: site });
  const body = readFileSync(file, 'utf8').replace(/^---\r?\n[^]*?\n---\r?\n/, '');
  const module = String(
    await compile(
      { path: file, value: body },
      {
        providerImportSource: '@mdx-js/react',
        ...mdxOptions,
        rehypePlugins: [
          ...(mdxOptions.rehypePlugins ?? []),
          () => async (tree) => {
            result = await compiler.compileMdx(tree, { file, source: body }, bundler);
          },
        ],
      },
    ),
  );

  const render = (server?) => {
    const exports = {};
    const { code } = transformSync(module, {
      module: { type: 'commonjs' },
      jsc: { target: 'es2022' },
    });
    const load = (name) => jest.requireActual(name.replace(RUNTIME_ALIAS, '../../plugin'));
    new Function('exports', 'require', code)(exports, load);
    return renderToString(
      <BlockContext.Provider value={{ labels: {}, server }}>
        <MDXProvider components={{ pre: Pre, ...components }}>
          <exports.default />
        </MDXProvider>
      </BlockContext.Provider>,
    );
  };
  return {
    ...result,
    messages: result.diagnostics.map(({ message }) => message),
    module,
    site,
    render,
  };
}
