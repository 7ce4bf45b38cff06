/* The compiler: options and a post go in; blocks, diagnostics and inputs come out. */
import { randomUUID } from 'node:crypto';
import type { Root as HastRoot } from 'hast';
import type { Root as MdastRoot } from 'mdast';
import { Post, type PostOrigin, type PostResult } from './fence/post.js';
import type { StoredBlocks } from './markdown/stored-blocks.js';
import { compileMdx } from './mdx/adapter.js';
import { nodeResolver, type Bundler } from './mdx/bundler.js';
import type { CodeFencesOptions } from './options/options.js';
import { resolveSite, type Host, type Site } from './options/resolve-site.js';

export interface Compiler extends Site {
  /** Turns the fences of a remark tree into HTML, in place. `replacements` is what it put there. */
  compileMarkdown(
    tree: MdastRoot,
    origin: PostOrigin,
  ): Promise<PostResult & { replacements: StoredBlocks }>;
  /**
   * Turns the fences of an MDX post's hast tree into blocks, in place. Without a bundler, the
   * imports of live blocks are resolved as Node would.
   */
  compileMdx(
    tree: HastRoot,
    origin: { file: string; source: string },
    bundler?: Bundler,
  ): Promise<PostResult>;
}

/**
 * Rejects with an `OptionError` for a fault in the options. A fault in a post is a diagnostic.
 *
 * @example
 * const compiler = await createCompiler({ lineNumbers: false }, { siteDirectory });
 * const { diagnostics } = await compiler.compileMdx(tree, { file, source });
 */
export async function createCompiler(options: CodeFencesOptions, host: Host): Promise<Compiler> {
  const site = await resolveSite(options, { runId: randomUUID(), ...host });
  const { settings } = site;
  return {
    ...site,
    async compileMarkdown(tree, origin) {
      // React's server renderer is loaded only by the processes that compile Markdown.
      const { compileMarkdown } = await import('./markdown/adapter.js');
      const post = new Post(origin, settings);
      const replacements = await compileMarkdown(tree, post);
      return { ...post.result(), replacements };
    },
    async compileMdx(tree, origin, bundler = nodeResolver(settings.siteDirectory)) {
      const post = new Post({ ...origin, isTrusted: true }, settings);
      await compileMdx(tree, post, bundler);
      return post.result();
    },
  };
}
