/* A block from Markdown is plain HTML, and tells the page what it needs in `data-` attributes. */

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
    unescapeAttribute(value!)
      // Raw HTML in a post can forge the attribute, and must not end the `style` element with it.
      .replace(/<\//g, '<\\/')
      .split('\n'),
  ).flat();
}
