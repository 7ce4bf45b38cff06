import { parseFragment } from 'parse5';

const descendants = (node) =>
  (node.childNodes ?? []).flatMap((child) => [child, ...descendants(child)]);
const textOf = (node) =>
  descendants(node)
    .map((child) => child.value ?? '')
    .join('');

/** The elements of some HTML, as a browser would parse it. */
export function elementsOf(html) {
  return descendants(parseFragment(html))
    .filter((node) => node.tagName)
    .map((node) => ({
      tag: node.tagName,
      attributes: Object.fromEntries(node.attrs.map(({ name, value }) => [name, value])),
      text: textOf(node),
    }));
}

export const textsOf = (html, className) =>
  elementsOf(html)
    .filter(({ attributes }) => attributes.class?.split(' ').includes(className))
    .map(({ text }) => text);
