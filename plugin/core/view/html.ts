import type { ViewNode } from './types.js';

const escape = (text: string, unsafe: RegExp): string =>
  text.replace(unsafe, (character) => `&#${character.charCodeAt(0)};`);

export function toHtml(node: ViewNode): string {
  if (typeof node === 'string') return escape(node, /[&<]/g);
  let html = '<' + node.tag;
  for (const name in node.attributes) {
    html += ` ${name}="${escape(node.attributes[name]!, /[&<"]/g)}"`;
  }
  return `${html}>${node.children.map(toHtml).join('')}</${node.tag}>`;
}
