/* The site's own parsers, set up as its two plugins set them up, and ending in the compiler. */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Root as HastRoot } from 'hast';
import type { Root as MdastRoot } from 'mdast';
import { visit } from 'unist-util-visit';
import type { Compiler } from '../compiler/compiler.js';
import type { PostResult } from '../compiler/fence/post.js';
import { nodeResolver, type Bundler } from '../compiler/mdx/bundler.js';
import { grammarIdOf } from '../core/languages/catalogue.js';
import { findPackage } from '../fences/bundlephobia/find-package.js';
import type { MdxPluginOptions } from '../gatsby/internals/gatsby-plugin-mdx.js';
import { MDX, PLUGIN } from '../gatsby/internals/gatsby.js';
import { originOf } from '../gatsby/markdown/post-origin.js';
import { gatsbyFileIn, requireFrom, type SiteConfig, type SitePlugin } from './site-config.js';
import { readSubPlugins } from './sub-plugins.js';

/** Rejects for a post that cannot be parsed. */
export type CompileFile = (file: string, text: string) => Promise<PostResult>;

export interface ParserContext {
  site: SiteConfig;
  compiler: Compiler;
  notes: string[];
}

/** What we use of a processor of unified 9 or 10. */
interface Processor {
  use(plugins: unknown[]): Processor;
  parse(source: string): MdastRoot;
  process(file: { path: string; value: string }): Promise<unknown>;
}

type GrayMatter = (text: string, options: object) => { content: string };

/** The transformer's are those whose media type is Markdown. */
export const extensionsOf = ({ name, pluginOptions }: SitePlugin): string[] =>
  name === MDX
    ? ['.mdx', ...((pluginOptions.extensions as string[] | undefined) ?? [])]
    : ['.md', '.markdown', '.mkd'];

export const createParser = (plugin: SitePlugin, context: ParserContext): Promise<CompileFile> =>
  (plugin.name === MDX ? mdxParser : markdownParser)(plugin, context);

/** A post with blank lines in place of its front matter, so that every line keeps its number. */
function bodyOf(text: string, { resolve, pluginOptions }: SitePlugin): string {
  const grayMatter = requireFrom(resolve)('gray-matter') as GrayMatter;
  // Front matter may be JavaScript, which is not run.
  const none = (): object => ({});
  const engines = { ...(pluginOptions.engines as object), js: none, javascript: none };
  const { content } = grayMatter(text, { ...pluginOptions, engines });
  const breaksIn = (part: string): number => part.split(/\r\n?|\n/).length;
  return '\n'.repeat(breaksIn(text) - breaksIn(content)) + content;
}

/** The sub-plugins' syntax, and a step that removes the fences which they would have taken. */
async function subPluginsOf(
  list: unknown,
  { settings }: Compiler,
): Promise<{ parserPlugins: unknown[]; removeTaken: (tree: MdastRoot) => void }> {
  const others = ((list ?? []) as SitePlugin[]).filter(({ name }) => name !== PLUGIN);
  const { parserPlugins, namesLanguage } = await readSubPlugins(others);
  const isOurs = (language: string): boolean =>
    settings.fences.has(language) || grammarIdOf(language, settings.languages) !== undefined;
  return {
    parserPlugins,
    removeTaken: (tree) =>
      visit(tree, 'code', (node) => {
        const language = /^[\w+#.-]+/.exec(node.lang ?? '')?.[0].toLowerCase();
        if (language && !isOurs(language) && namesLanguage(language))
          Object.assign(node, { type: 'thematicBreak' });
      }),
  };
}

async function markdownParser(plugin: SitePlugin, context: ParserContext): Promise<CompileFile> {
  const { site, compiler } = context;
  const { gfm = true, footnotes = true, plugins } = plugin.pluginOptions;
  const load = requireFrom(plugin.resolve);
  const { parserPlugins, removeTaken } = await subPluginsOf(plugins, compiler);
  const remark = (load('remark') as () => Processor)().use([
    ...(gfm ? [load('remark-gfm') as unknown] : []),
    ...(footnotes ? [[load('remark-footnotes'), { inlineNotes: true }]] : []),
    ...parserPlugins,
  ]);
  return async (file, text) => {
    const content = bodyOf(text, plugin);
    const tree = remark.parse(content);
    removeTaken(tree);
    const post = { internal: { content } };
    const relativePath = path.relative(site.directory, file);
    const parent = { absolutePath: file, relativePath, internal: { type: 'File' } };
    const origin = originOf(post as never, parent as never, compiler.settings);
    return compiler.compileMarkdown(tree, origin);
  };
}

async function mdxParser(plugin: SitePlugin, context: ParserContext): Promise<CompileFile> {
  const { compiler } = context;
  const { gatsbyRemarkPlugins, mdxOptions = {} } = plugin.pluginOptions as MdxPluginOptions;
  const { remarkPlugins = [], rehypePlugins = [] } = mdxOptions;
  const { parserPlugins, removeTaken } = await subPluginsOf(gatsbyRemarkPlugins, compiler);
  const mdx = pathToFileURL(requireFrom(plugin.resolve).resolve('@mdx-js/mdx'));
  const { createProcessor } = (await import(mdx.href)) as {
    createProcessor: (options: object) => Processor;
  };
  const bundler = bundlerOf(context);

  return async (file, text) => {
    const source = bodyOf(text, plugin);
    let result: PostResult | undefined;
    const compile = async (tree: HastRoot): Promise<HastRoot> => {
      result = await compiler.compileMdx(tree, { file, source }, bundler);
      // Turning the tree into JavaScript would take longer than all the rest.
      return { type: 'root', children: [] };
    };
    await createProcessor({
      ...mdxOptions,
      remarkPlugins: [...remarkPlugins, ...parserPlugins, () => removeTaken],
      rehypePlugins: [...rehypePlugins, () => compile],
      recmaPlugins: [],
    }).process({ path: file, value: source });
    return result!;
  };
}

const ALIASING_PLUGIN = /alias|root-import|resolve|tsconfig-paths/;
const ALIASING_CODE = /\bresolve\s*[:.]\s*[^]{0,400}?\b(?:alias|modules|plugins)\b/;

/** Node's resolver, which gives way where the site's webpack may know better. */
function bundlerOf({ site, notes }: ParserContext): Bundler {
  const node = nodeResolver(site.directory);
  const setsAliases = (folder: string): boolean => {
    const file = gatsbyFileIn(folder, 'gatsby-node');
    const code = file ? readFileSync(file, 'utf8') : '';
    return code.includes('onCreateWebpackConfig') && ALIASING_CODE.test(code);
  };
  const hasAliases =
    setsAliases(site.directory) || site.plugins.some(({ name }) => ALIASING_PLUGIN.test(name));
  return {
    ...node,
    async resolve(directory, specifier) {
      const file = await node.resolve(directory, specifier);
      if (file || /^(?:\.|\/|node:)/.test(specifier)) return file;
      // Gatsby has an alias for its router, and a package may have a build for bundlers alone.
      const isKnown = specifier === '@reach/router' || findPackage(specifier, directory);
      if (!isKnown && !hasAliases) return undefined;
      if (!isKnown)
        notes.push(`The import "${specifier}" may be a webpack alias, so only a build checks it.`);
      return `${specifier}.js`;
    },
  };
}
