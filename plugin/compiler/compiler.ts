/*
 * The compiler: options and a post go in; blocks, diagnostics and inputs come out. The code that compiles
 * is imported with the first post, as a process may need only the settings and the records.
 */
import { randomUUID } from 'node:crypto';
import path from 'node:path';
import type { Root as HastRoot } from 'hast';
import type { Root as MdastRoot } from 'mdast';
import { Memo } from './fence/memo.js';
import { Post, type PostOrigin, type PostResult } from './fence/post.js';
import type { StoredBlocks } from './markdown/stored-blocks.js';
import { nodeResolver, type Bundler } from './mdx/bundler.js';
import type { CodeFencesOptions } from './options/options.js';
import { resolveSite, type Host, type Site } from './options/resolve-site.js';
import { PostRecords } from './post-records.js';
import { pruneCaches } from './tasks/cache.js';
import type { InputRecord } from './tasks/inputs.js';
import { cacheRoots } from './tasks/task.js';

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
  records: PostRecords;
  /** Deletes what the caches hold for none of these results. Give it those of all the site's posts. */
  prune(results: readonly InputRecord[]): void;
}

/**
 * Rejects with an `OptionError` for a fault in the options. A fault in a post is a diagnostic.
 *
 * @example
 * const compiler = await createCompiler({ lineNumbers: false }, { siteDirectory });
 * const { diagnostics } = await compiler.compileMdx(tree, { file, source });
 */
export async function createCompiler(
  options: CodeFencesOptions,
  host: Host & {
    /** For an author at work: a fault shows in its block, and a post is compiled at each save. */
    isPreview?: boolean;
  },
): Promise<Compiler> {
  const site = await resolveSite(options, { runId: randomUUID(), ...host });
  const { settings, context, fingerprint } = site;
  const { isPreview } = host;
  const roots = cacheRoots(context);
  const mdxMemos = new Map<string, Memo>();
  // A build compiles Markdown once. This holds HTML, so it is only for the post that is being edited.
  let markdownMemo: Memo | undefined;
  return {
    ...site,
    records: new PostRecords(path.join(roots.untilClean, 'posts'), fingerprint, context),
    prune(results) {
      const inUse = new Set([site.inputs, ...results].flatMap(({ cacheEntries }) => cacheEntries));
      for (const root of Object.values(roots)) pruneCaches(root, inUse);
    },
    async compileMarkdown(tree, origin) {
      const { compileMarkdown } = await import('./markdown/adapter.js');
      if (isPreview) markdownMemo = new Memo(markdownMemo);
      const post = new Post({ ...origin, showsFaults: isPreview }, settings, markdownMemo);
      const replacements = await compileMarkdown(tree, post);
      return { ...post.result(), replacements };
    },
    async compileMdx(tree, origin, bundler = nodeResolver(settings.siteDirectory)) {
      const { compileMdx } = await import('./mdx/adapter.js');
      const memo = new Memo(mdxMemos.get(origin.file));
      mdxMemos.set(origin.file, memo);
      const post = new Post({ ...origin, isTrusted: true, showsFaults: isPreview }, settings, memo);
      await compileMdx(tree, post, bundler);
      return post.result();
    },
  };
}
