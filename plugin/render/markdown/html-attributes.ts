/* A block from Markdown is plain HTML, and tells the page what it needs in `data-` attributes. */

/**
 * For the value of such an attribute. The transformer's hast-util-to-html leaves `<` and `>` bare in
 * attributes, where the tag-stripping regex of a search index would take `>` for the tag's end.
 */
export const encodeData = (text: string): string => text.replace(/[%<>]/g, encodeURIComponent);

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
