/* Reading parsed HTML, and writing the few elements that take the place of a block. */
import type { DefaultTreeAdapterTypes as Html } from 'parse5';

export type Element = Html.Element;
type Parent = Html.ParentNode;
type Test = (element: Element) => boolean;

export const attributeOf = (element: Element, wanted: string): string | undefined =>
  element.attrs.find(({ name }) => name === wanted)?.value;

export const hasClass = (element: Element, name: string): boolean =>
  attributeOf(element, 'class')?.split(/\s+/).includes(name) ?? false;

/** The descendants that pass the test, in order, without those inside one that does. */
export function outermost(parent: Parent, test: Test): Element[] {
  const { childNodes } = 'content' in parent ? parent.content : parent;
  return childNodes.flatMap((node) => {
    if (!('tagName' in node)) return [];
    return test(node) ? [node] : outermost(node, test);
  });
}

export const firstWithClass = (parent: Parent, name: string): Element | undefined =>
  outermost(parent, (element) => hasClass(element, name))[0];

export function textOf(parent: Parent | undefined, isLeftOut?: Test): string {
  const texts = parent?.childNodes.map((node) => {
    if ('tagName' in node) return isLeftOut?.(node) ? '' : textOf(node, isLeftOut);
    return 'value' in node ? node.value : '';
  });
  return texts?.join('') ?? '';
}

const REFERENCES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
};

export const escape = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => REFERENCES[character]!);

/** An element around some HTML. */
export function tag(
  name: string,
  html: string,
  attributes: Record<string, string | undefined> = {},
): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escape(value)}"`,
  );
  return `<${name}${written.join('')}>${html}</${name}>`;
}
