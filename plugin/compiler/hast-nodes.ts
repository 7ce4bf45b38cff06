import type { ElementContent } from 'hast';
import type { ViewNode } from '../core/view/types.js';

/** The tokens of inline code, which both adapters hand over as hast. */
export function toHast(node: ViewNode): ElementContent {
  if (typeof node === 'string') return { type: 'text', value: node };
  return {
    type: 'element',
    tagName: node.tag,
    properties: { className: node.attributes.class?.split(' ') },
    children: node.children.map(toHast),
  };
}
