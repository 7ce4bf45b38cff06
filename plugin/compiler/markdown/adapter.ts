import { createHash } from 'node:crypto';
import type { Code, HTML, InlineCode, Root } from 'mdast';
import { visit } from 'unist-util-visit';
import { quote } from '../../core/problem.js';
import { unescapeAttribute } from '../../render/markdown/html-attributes.js';
import type { Island } from '../../render/markdown/types.js';
import type { Placed, Adapter } from '../fence/adapter.js';
import { excerptOf, type CompiledBlock } from '../fence/compile-fences.js';
import { compilePost } from '../fence/compile-post.js';
import { isFenceAt, isHighlightedHtml, noteForeignBlock } from '../fence/foreign-block.js';
import { toHast } from '../fence/inline-code.js';
import { importsOf } from '../fence/live-fence.js';
import type { Post } from '../fence/post.js';
import { expandShorthands, MARKDOWN_TREE, type MarkdownNode } from './markdown-tree.js';
import { StaticRenderer, withAttributes, type Rendered } from './static-html.js';
import { keyOf, type StoredBlocks } from './stored-blocks.js';

/** The adapter for gatsby-transformer-remark. Changes the tree, and gives what it put there. */
export async function compileMarkdown(tree: Root, post: Post): Promise<StoredBlocks> {
  visit(tree, 'html', ({ value, position, data }) => {
    const isForeign =
      !data?.hName && isFenceAt(post, position?.start.offset) && isHighlightedHtml(value);
    if (isForeign) noteForeignBlock(post, position?.start.line);
  });
  expandShorthands(tree, post.origin.source);

  const idPrefix = createHash('sha256').update(post.locate(undefined)).digest('hex').slice(0, 6);
  const renderer = new StaticRenderer(post, idPrefix);
  const made: StoredBlocks = {};
  await compilePost(tree, post, markdownAdapter(post, renderer, made));
  return made;
}

/** Also fills `made` with what takes the place of each node. */
function markdownAdapter(
  post: Post,
  renderer: StaticRenderer,
  made: StoredBlocks,
): Adapter<MarkdownNode> {
  const sentStyles = new Set<string>();

  const render = async (block: CompiledBlock): Promise<Rendered> => {
    const ordinary = renderer.block(block);
    const { importStatic } = block.custom ?? {};
    if (importStatic) return renderer.custom(block, (await importStatic()).default, ordinary);
    if (!block.custom && !block.live) return ordinary;
    const attributes = {
      'data-fence-markdown': '',
      'data-fence-island': JSON.stringify(islandOf(block, post)),
    };
    return { ...ordinary, html: withAttributes(`<div>${ordinary.html}</div>`, attributes) };
  };

  const place = (blocks: Placed<MarkdownNode>[], { html, styles }: Rendered): HTML => {
    const unsent = Array.from(styles).filter((css) => !sentStyles.has(css));
    unsent.forEach((css) => sentStyles.add(css));
    const css = unsent.map((sheet) => sheet.replace(/\n/g, ' ')).join('\n');
    const node = htmlNode(withAttributes(html, { 'data-fence-css': css || undefined }), blocks);
    const lists = blocks.map((block) => (made[keyOf(block.node as Code)] ??= []));
    lists[0]!.push(node);
    return node;
  };

  return {
    ...MARKDOWN_TREE,
    inlineCodeStyle: post.settings.inlineCodeStyles.markdown,
    block: async (block) => place([block], await render(block)),
    tabs: async (labels, blocks) =>
      place(blocks, renderer.tabs(labels, await Promise.all(blocks.map(render)))),
    inlineCode(node, { code, properties, children }) {
      const inline = node as InlineCode;
      made[keyOf(inline)] = [inline];
      inline.value = code;
      inline.data = { ...inline.data, hProperties: properties, hChildren: children.map(toHast) };
    },
  };
}

/** Its `data` makes the post's HTML. Its `value` is what an excerpt in Markdown format shows. */
function htmlNode(html: string, blocks: Placed<MarkdownNode>[]): HTML {
  const start = html.indexOf('>') + 1;
  // The transformer would write a bare `>` for one in an id or a language, but not in raw HTML.
  if (html.slice(0, start).includes('&gt;')) return htmlNode(`<div>${html}</div>`, blocks);
  const attributes = Array.from(
    html.slice(0, start).matchAll(/([\w-]+)="([^"]*)"/g),
    ([, name, value]) => [name, unescapeAttribute(value!)],
  );
  return {
    type: 'html',
    value: blocks.map(asMarkdown).join('\n\n'),
    position: blocks[0]!.node.position,
    data: {
      hName: 'div',
      hProperties: Object.fromEntries(attributes) as object,
      // Raw, so that an excerpt takes a block whole or not at all.
      hChildren: [{ type: 'raw', value: html.slice(start, -'</div>'.length) }],
    },
  };
}

function asMarkdown({ fence, view, node }: Placed<MarkdownNode>): string {
  const { lang, meta } = node as Code;
  const info = fence.rewrittenInfo ?? [lang, meta].filter(Boolean).join(' ');
  const text = excerptOf(fence, view);
  const [sign, runs] = info.includes('`') ? ['~', /~+/g] : ['`', /`+/g];
  const longest = (text.match(runs) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const marker = sign.repeat(longest + 1);
  return `${marker}${info}\n${text}\n${marker}`;
}

function islandOf({ fence, view, features, custom, live }: CompiledBlock, post: Post): Island {
  // Bundling what a post names would let a CMS's authors put any of the site's files into a page.
  for (const { specifier, line } of live?.isScript ? importsOf(fence) : []) {
    post.report(
      'live-import',
      line,
      `A live block in Markdown cannot import ${quote(specifier)}. Export what it needs from the module of the \`live.scope\` option, and remove the import.`,
    );
  }
  return {
    block: { ...view, code: fence.code, paths: post.paths },
    features,
    where: post.locate(fence.line),
    live: live && {
      indent: live.indent,
      grammarId: live.grammarId,
      needsEval: live.isScript,
      compiled: live.compiled,
      hidden: live.hidden,
      hasWidgets: fence.info.widgets,
    },
    data: custom?.json && (JSON.parse(custom.json) as unknown),
  };
}
