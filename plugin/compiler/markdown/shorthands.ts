/* What other tools' posts write for fences and groups, and Markdown takes for a paragraph or for HTML. */
import type { Content, Paragraph, Parent } from 'mdast';
import { infoStringOfSnippet } from '../include/snippet-line.js';

const MARKER = /^:{3,}(?:[ \t]*code-group)?$/;

const paragraph = (value: string): Paragraph => ({
  type: 'paragraph',
  children: [{ type: 'text', value }],
});

/** Makes fences of VitePress's `<<< @/file` lines, and a `::: code-group` of `<CodeGroup>`. */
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

/** From the source, as the tree has made emphasis of `__init__.py`. */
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
