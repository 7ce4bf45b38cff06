import type { Post } from './post.js';

/** Languages that sites hand to other plugins and components on purpose. */
export const DIAGRAM_OR_MATH =
  /^(?:mermaid|dot|graphviz|plantuml|puml|d2|vega(?:-lite)?|flow|sequence|nomnoml|wavedrom|kroki|math|katex|latex|tex)\b/i;

export const isHighlightedHtml = (html: string): boolean =>
  /<pre[\s>]/.test(html) && /<code[\s>]/.test(html);

/** Whether a fence opens at this offset, which tells a plugin's HTML from the author's. */
export function isFenceAt({ origin }: Post, offset: number | undefined): boolean {
  return (
    offset !== undefined && /^[ \t]*(?:```|~~~)/.test(origin.source.slice(offset, offset + 20))
  );
}

/** For a fence that is highlighted already, by a plugin that we do not know by name. */
export function noteForeignBlock(post: Post, line: number | undefined): void {
  const { takeOver } = post.settings;
  if (takeOver === false) return;
  const fix = takeOver
    ? '`takeOver` does not know that plugin, so remove it from gatsby-config.'
    : 'Remove that plugin from gatsby-config, or set the option `takeOver: false` to keep it and end this warning.';
  const message = `Another remark or rehype plugin highlights fences before we can. ${fix}`;
  post.report('other-highlighter', line, message);
}
