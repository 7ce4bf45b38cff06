import type { Content, Paragraph, Parent, Root } from 'mdast';
import type { FenceFinder } from '../fence/adapter.js';
import { infoStringOfSnippet } from '../include/snippet-line.js';

export type MarkdownNode = Root | Content;

const TAGS: Partial<Record<MarkdownNode['type'], string>> = {
  paragraph: 'p',
  emphasis: 'em',
  strong: 'strong',
  delete: 'del',
  link: 'a',
  linkReference: 'a',
};

export const MARKDOWN_TREE: FenceFinder<MarkdownNode> = {
  childrenOf: (node) => ('children' in node ? node.children : undefined),
  // Plugins make containers of their own from a paragraph, with another `hName`.
  tagOf: (node) =>
    (node.data as { hName?: string } | undefined)?.hName ??
    (node.type === 'heading' ? `h${node.depth}` : TAGS[node.type]),
  fenceOf: (node) =>
    node.type === 'code'
      ? {
          info: `${node.lang ?? ''} ${node.meta ?? ''}`,
          body: node.value,
          place: node.position?.start,
        }
      : undefined,
  groupOf: () => undefined,
  orderedListOf(node) {
    if (node.type !== 'list' || !node.ordered) return undefined;
    const first = node.start ?? 1;
    return { first, last: first + node.children.length - 1 };
  },
  // Another plugin's inline code may already have markup of its own.
  inlineCodeOf: (node) =>
    node.type === 'inlineCode' && !node.data?.hChildren ? node.value : undefined,
};

const MARKER = /^:{3,}(?:[ \t]*code-group)?$/;

const paragraph = (value: string): Paragraph => ({
  type: 'paragraph',
  children: [{ type: 'text', value }],
});

/**
 * Rewrites other tools' syntax that Markdown takes for a paragraph or for HTML: VitePress's
 * `<<< @/file` becomes a fence, and `<CodeGroup>` a `::: code-group`.
 */
export function expandShorthands(parent: Parent, source: string): void {
  const isTag = (node: Content, tag: string): boolean =>
    node.type === 'html' && node.value.trim() === tag;
  const hasGroup = ['<CodeGroup>', '</CodeGroup>'].every((tag) =>
    parent.children.some((node) => isTag(node, tag)),
  );
  parent.children = parent.children.flatMap((node) => {
    if (hasGroup && isTag(node, '<CodeGroup>')) return paragraph('::: code-group');
    if (hasGroup && isTag(node, '</CodeGroup>')) return paragraph(':::');
    if (node.type === 'paragraph') return snippetsIn(node, source) ?? node;
    if ('children' in node) expandShorthands(node, source);
    return node;
  });
}

/** Reads the source, because the parser turns a path such as `__init__.py` into emphasis. */
function snippetsIn({ position }: Paragraph, source: string): Content[] | undefined {
  const written = position ? source.slice(position.start.offset, position.end.offset) : '';
  if (!position || !written.includes('<<<')) return undefined;

  const nodes = written.split('\n').map((text, index): Content | undefined => {
    const line = text.replace(/^[\s>]+/, '').trim();
    if (MARKER.test(line)) return paragraph(line);
    const info = infoStringOfSnippet(line);
    // The offset only tells the lines of one paragraph apart.
    const start = {
      line: position.start.line + index,
      column: 1,
      offset: position.start.offset! + index,
    };
    return info === undefined
      ? undefined
      : { type: 'code', lang: info, value: '', position: { start, end: start } };
  });
  return nodes.every((node) => node !== undefined) ? nodes : undefined;
}
