/* A block from Markdown is plain HTML, and tells the page what it needs in attributes. */

/**
 * For the value of a `data-` attribute. The transformer's hast-util-to-html leaves `<` and `>` bare in
 * attributes, where the tag-stripping regex of a search index would take `>` for the tag's end.
 */
export const encodeData = (text: string): string => text.replace(/[%<>]/g, encodeURIComponent);

/** Its source is also inlined in pages, so it may use nothing from outside itself. */
export const decodeData = (value: string): string =>
  value.replace(/%(?:25|3C|3E)/g, decodeURIComponent);

const REFERENCES: Record<string, string> = { amp: '&', quot: '"', lt: '<', gt: '>' };

/** The value of an attribute as React and hast-util-to-html write it. */
export const unescapeAttribute = (value: string): string =>
  value.replace(/&(?:#x([\da-f]{2})|(amp|quot|lt|gt));/gi, (_, hex?: string, name: string = '') =>
    hex ? String.fromCharCode(parseInt(hex, 16)) : REFERENCES[name.toLowerCase()]!,
  );

/** Text never holds a bare `<`, so code that quotes this attribute cannot match. */
const CSS_ATTRIBUTE = /<div data-fence-css="([^"]*)"/g;

export function stylesInHtml(html: string): string[] {
  return Array.from(html.matchAll(CSS_ATTRIBUTE), ([, value]) =>
    decodeData(unescapeAttribute(value!))
      // Raw HTML in a post can forge the attribute, and must not end the `style` element with it.
      .replace(/<\//g, '<\\/')
      .split('\n'),
  ).flat();
}

const COPY_BUTTON = /<button (?=[^>]*"gatsby-code-copy")/;
/** React would write double quotes, so this is in a page only as raw HTML, and not by way of `htmlAst`. */
const RAW_COPY_BUTTON = /<button hidden='' (?=[^>]*"gatsby-code-copy")/g;

/** Until a script names it. A feed has no use for it. */
export const hideCopyButton = (html: string): string => html.replace(COPY_BUTTON, "$&hidden='' ");

export const countRawCopyButtons = (html: string): number =>
  html.match(RAW_COPY_BUTTON)?.length ?? 0;
