/* The transformer's list of sub-plugins, its cache key and its parser. The engine for deferred pages bundles this file. */
import type { CreateResolversArgs, GatsbyCache, Node } from 'gatsby';
import type { Root } from 'mdast';
import {
  listed,
  MARKDOWN,
  PLUGIN,
  unsupported,
  type GatsbyState,
  type ListedPlugin,
} from './gatsby.js';

export type SubPlugin = (args: {
  markdownAST: Root;
  markdownNode: Node;
  getNode: (id: string) => Node | undefined;
}) => void | Promise<void>;

interface TransformerOptions {
  plugins?: ListedPlugin[];
}

/** The sub-plugins of each of the transformer's entries. It sees a change to these lists. */
export const transformerPlugins = (state: GatsbyState): ListedPlugin[][] =>
  listed<TransformerOptions>(state, MARKDOWN).map(({ pluginOptions }) => {
    const plugins = (pluginOptions.plugins ??= []);
    if (!plugins.every((plugin) => typeof plugin.name === 'string'))
      throw unsupported(MARKDOWN, 'its list of plugins has changed');
    return plugins;
  });

/**
 * Makes us the last sub-plugin, so that those for diagrams and math have had their turn.
 * `beforeParse` is called for each post that the transformer does not have in its cache.
 */
export function joinTransformer(
  state: GatsbyState,
  subPlugin: SubPlugin,
  beforeParse?: () => Promise<void>,
): void {
  const module = Object.assign(subPlugin, { mutateSource: beforeParse });
  for (const { pluginOptions } of listed<TransformerOptions>(state, MARKDOWN)) {
    // A site may have listed us there too, as other highlighters ask.
    const others = (pluginOptions.plugins ?? []).filter(({ name }) => name !== PLUGIN);
    pluginOptions.plugins = [...others, { name: PLUGIN, module, pluginOptions: {} }];
  }
}

/** The fields that the transformer makes from the tree that its sub-plugins changed. */
const FIELDS = [
  'html',
  'htmlAst',
  'excerpt',
  'excerptAst',
  'headings',
  'timeToRead',
  'tableOfContents',
];

interface Context {
  /** The query runs again when a node that it has tracked is created, changed or deleted. */
  nodeModel: { trackPageDependencies: (node: { id: string }) => unknown };
}
type Resolver = (
  post: Node,
  args: unknown,
  context: Context,
  info: { originalResolver: Resolver },
) => unknown;

export type RevisionOf = (post: Node, nodeModel: Context['nodeModel']) => Promise<string>;

const copies = new WeakMap<Node, { original: Node; revision: string }>();

/** For the node that a sub-plugin is given, what `wrapResolvers` made it from. */
export const revisionOfCopy = (node: Node): ReturnType<typeof copies.get> => copies.get(node);

const REVISION = / revision<(.*?)>/;
const wrapped = new WeakSet<GatsbyCache>();

/**
 * The transformer never deletes an entry. This moves the revision from its keys into its values, so
 * that each replaces the one before. Without it the results would be the same, and the cache grow.
 */
export function keepOneRevision(cache: GatsbyCache): void {
  if (wrapped.has(cache)) return;
  wrapped.add(cache);
  const [get, set] = [cache.get.bind(cache), cache.set.bind(cache)];
  cache.get = async (key): Promise<unknown> => {
    const revision = REVISION.exec(key)?.[1];
    if (!revision) return get(key);
    const entry = (await get(key.replace(REVISION, ''))) as
      { revision: string; value: unknown } | undefined;
    return entry?.revision === revision ? entry.value : undefined;
  };
  cache.set = (key, value: unknown) => {
    const revision = REVISION.exec(key)?.[1];
    return set(key.replace(REVISION, ''), revision ? { revision, value } : value).then(() => value);
  };
}

/**
 * The transformer caches a post by its `contentDigest`, and knows nothing of our options or included
 * files. So its resolvers get a copy of the post's node, with its revision in the digest.
 * `schedule` decides when each one starts.
 */
export function wrapResolvers(
  { createResolvers, intermediateSchema }: CreateResolversArgs,
  revisionOf: RevisionOf,
  schedule: (postId: string, resolve: () => unknown) => unknown,
): void {
  const schema = intermediateSchema as {
    getType: (name: string) => { getFields: () => object } | undefined;
  };
  const present = schema.getType('MarkdownRemark')?.getFields() ?? {};
  const resolve: Resolver = async (original, args, context, info) => {
    const revision = await revisionOf(original, context.nodeModel);
    const contentDigest = `${original.id} revision<${revision}>`;
    const copy = { ...original, internal: { ...original.internal, contentDigest } };
    copies.set(copy, { original, revision });
    return schedule(original.id, () => info.originalResolver(copy, args, context, info));
  };
  const fields = FIELDS.filter((name) => name in present).map(
    (name) => [name, { resolve }] as const,
  );
  if (fields.length)
    (createResolvers as (resolvers: object) => void)({
      MarkdownRemark: Object.fromEntries(fields),
    });
}

/** The transformer's own copy of remark, which finds each fence at the offset that it will. */
export function transformerParser(
  state: GatsbyState,
  createRequire: (file: string) => (name: string) => unknown,
): (source: string) => Root {
  const load = createRequire(`${listed(state, MARKDOWN)[0]?.resolve}/package.json`);
  try {
    const remark = load('remark') as { parse: (source: string) => Root };
    return remark.parse.bind(remark);
  } catch (error) {
    throw unsupported(MARKDOWN, `its parser cannot be loaded (${String(error).split('\n')[0]})`);
  }
}
