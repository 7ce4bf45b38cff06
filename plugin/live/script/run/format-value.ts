import { isValidElement } from 'react';
import type { Fault } from '../../../render/live-block/types.js';

const MAX_ITEMS = 50;
const MAX_DEPTH = 3;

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
  // Not `instanceof`, as the build runs an example in a realm of its own.
  const kind = Object.prototype.toString.call(value).slice('[object '.length, -1);
  if (value instanceof Error || /^(?:Error|Date|RegExp)$/.test(kind))
    return (value as Error).toString();
  if (isValidElement(value))
    return `<${typeof value.type === 'string' ? value.type : 'Component'} />`;
  if (typeof Node !== 'undefined' && value instanceof Node)
    return `<${value.nodeName.toLowerCase()}>`;
  if (depth >= MAX_DEPTH) return '…';

  const list = <Item>(items: Item[], format: (item: Item) => string): string =>
    [...items.slice(0, MAX_ITEMS).map(format), ...(items.length > MAX_ITEMS ? ['…'] : [])].join(
      ', ',
    );
  const inner = (item: unknown): string => formatValue(item, depth + 1);
  if (Array.isArray(value)) return `[${list(value, inner)}]`;
  if (kind === 'Set') return `Set {${list(Array.from(value as Set<unknown>), inner)}}`;
  if (kind === 'Map')
    return `Map {${list(Array.from(value as Map<unknown, unknown>), (entry) => entry.map(inner).join(' => '))}}`;
  return `{${list(Object.entries(value), ([key, item]) => `${key}: ${inner(item)}`)}}`;
}

export type { Fault };

/** `line` is where the error was thrown. An error's own `loc`, from the parser or a guard, wins. */
export function describeError(error: unknown, line: number | undefined): Fault {
  const { loc } = Object(error) as { loc?: { line: number } };
  // Parsers end their messages with a position, whose column our insertions have moved.
  const message = formatValue(error).replace(loc ? / \(\d+:\d+\)$/ : '', '');
  return { message, line: loc?.line ?? line };
}

const MAX_LINES = 100;
const MAX_CHARACTERS = 2000;

/** A block's console keeps the latest lines. */
export function addLogLine(lines: string[], text: string): void {
  if (lines.push(text.slice(0, MAX_CHARACTERS)) > MAX_LINES) lines.shift();
}
