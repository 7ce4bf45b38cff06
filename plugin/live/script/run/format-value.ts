import { isValidElement } from 'react';

const MOST_ITEMS = 50;
const MOST_DEPTH = 3;

/** Roughly as a browser's console would. Depth and length are bounded, so cycles are harmless. */
export function formatValue(value: unknown, depth = 0): string {
  try {
    return formatReadable(value, depth);
  } catch {
    // A getter or a proxy may throw, and logging a value must not.
    return '…';
  }
}

function formatReadable(value: unknown, depth: number): string {
  if (typeof value === 'string') return depth ? JSON.stringify(value) : value;
  if (typeof value === 'function') return `ƒ ${value.name}()`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Error || value instanceof Date || value instanceof RegExp)
    return String(value);
  if (isValidElement(value))
    return `<${typeof value.type === 'string' ? value.type : 'Component'} />`;
  if (typeof Node !== 'undefined' && value instanceof Node)
    return `<${value.nodeName.toLowerCase()}>`;
  if (depth >= MOST_DEPTH) return '…';

  const list = <Item>(items: Item[], format: (item: Item) => string): string =>
    [...items.slice(0, MOST_ITEMS).map(format), ...(items.length > MOST_ITEMS ? ['…'] : [])].join(
      ', ',
    );
  const inner = (item: unknown): string => formatValue(item, depth + 1);
  if (Array.isArray(value)) return `[${list(value, inner)}]`;
  if (value instanceof Set) return `Set {${list(Array.from(value), inner)}}`;
  if (value instanceof Map)
    return `Map {${list(Array.from(value), (entry) => entry.map(inner).join(' => '))}}`;
  return `{${list(Object.entries(value), ([key, item]) => `${key}: ${inner(item)}`)}}`;
}
