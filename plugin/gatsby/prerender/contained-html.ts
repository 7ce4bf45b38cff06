import { parseFragment, serialize, type DefaultTreeAdapterTypes as Tree } from 'parse5';

/** In a page's HTML these would act on all of it, as they do not when React adds them. */
const DROPPED_TAGS = /^(?:script|base|meta)$/;
/** The parser drops a line break at the start of these. */
const PREFORMATTED = /^(?:pre|textarea|listing)$/;
/** A block may be inside one of these, which the parser closes when it meets certain tags. */
const SURROUNDINGS = ['li', 'dd'];

/**
 * HTML that a parser keeps inside the element that holds it, whatever was left open or closed too
 * often. Otherwise the page around it would not be the one that React hydrates. Nothing if there is none.
 */
export function containedHtml(html: string): string | undefined {
  const fragment = parseFragment(parseFragment('<div>').childNodes[0] as Tree.Element, html, {});
  clean(fragment);
  const balanced = serialize(fragment);
  // The search for an open `li` or `dd` stops at a `section`.
  return [balanced, `<section style="display:contents">${balanced}</section>`].find(staysInside);
}

function clean(parent: Tree.ParentNode): void {
  parent.childNodes = parent.childNodes.filter(({ nodeName }) => !DROPPED_TAGS.test(nodeName));
  for (const node of parent.childNodes) {
    if (!('tagName' in node)) continue;
    // The page would open scrolled to the example.
    node.attrs = node.attrs.filter(({ name }) => name !== 'autofocus');
    const [first] = node.childNodes;
    if (PREFORMATTED.test(node.tagName) && first && 'value' in first)
      first.value = first.value.replace(/^\n/, '\n\n');
    clean(node);
  }
}

function staysInside(html: string): boolean {
  return SURROUNDINGS.every((tag) => {
    const [outer, ...escaped] = parseFragment(`<${tag}><div>${html}</div>end</${tag}>`).childNodes;
    const [, after, ...more] = (outer as Tree.Element).childNodes;
    return !escaped.length && !more.length && after && 'value' in after && after.value === 'end';
  });
}
