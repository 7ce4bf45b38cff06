/* The one place that leans on the inside of gatsby-transformer-remark: its list of plugins, and its cache key. */
import type { CreateResolversArgs, Node } from 'gatsby';
import type { Root } from 'mdast';
import { listed, MARKDOWN, PLUGIN, type GatsbyState, type ListedPlugin } from '../plugin-list.js';

export const STATE_TYPE = 'CodeFencesState';
export const BLOCKS_TYPE = 'CodeFencesBlocks';
export const STATE_ID = 'gatsby-plugin-code-fences-markdown';

/** A node that every query of Markdown depends on, so that a change to it runs them again. */
export interface MarkdownState {
  fingerprint: string;
  /** By `versionOf` a post: what changes with the files that it includes. */
  revisions: Record<string, string | undefined>;
}

export const versionOf = ({ id, internal }: Node): string => `${id} ${internal.contentDigest}`;

export type SubPlugin = (args: {
  markdownAST: Root;
  markdownNode: Node;
  getNode: (id: string) => Node | undefined;
}) => void | Promise<void>;

/** Makes us the last sub-plugin, so that those for diagrams and math have had their turn. */
export function joinTransformer(state: GatsbyState, module: SubPlugin): void {
  for (const { pluginOptions } of listed<{ plugins?: ListedPlugin[] }>(state, MARKDOWN)) {
    // Owners list us there too, by habit.
    const others = (pluginOptions.plugins ?? []).filter(({ name }) => name !== PLUGIN);
    pluginOptions.plugins = [...others, { name: PLUGIN, module, pluginOptions: {} }];
  }
}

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
  nodeModel: { getNodeById: (query: { id: string }) => MarkdownState | null };
}
type Resolver = (
  post: Node,
  args: unknown,
  context: Context,
  info: { originalResolver: Resolver },
) => unknown;

/** The transformer caches a post by its digest alone. This adds our options and its included files to that. */
export function keyFieldsOnRevision({
  createResolvers,
  intermediateSchema,
}: CreateResolversArgs): void {
  const schema = intermediateSchema as {
    getType: (name: string) => { getFields: () => object } | undefined;
  };
  const present = schema.getType('MarkdownRemark')?.getFields() ?? {};
  const resolve: Resolver = (post, args, context, info) => {
    const state = context.nodeModel.getNodeById({ id: STATE_ID });
    const version = versionOf(post);
    const contentDigest = [version, state?.fingerprint, state?.revisions[version]].join(' ');
    return info.originalResolver(
      { ...post, internal: { ...post.internal, contentDigest } },
      args,
      context,
      info,
    );
  };
  const fields = FIELDS.filter((name) => name in present).map(
    (name) => [name, { resolve }] as const,
  );
  if (fields.length)
    (createResolvers as (resolvers: object) => void)({
      MarkdownRemark: Object.fromEntries(fields),
    });
}
