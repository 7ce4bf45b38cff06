import { textOf } from '../../core/view/text.js';
import type { ViewNode } from '../../core/view/types.js';
import type { TokenRule } from './types.js';

/**
 * With Shiki's themes one token may come in several shades: a string and its quotes, or `#` and the
 * digits of a colour. Joins those that a rule's match runs across, in the shade of the longest.
 */
export function joinShades(nodes: readonly ViewNode[], rules: readonly TokenRule[]): ViewNode[] {
  const tokens: { type: string | undefined; shades: ViewNode[] }[] = [];
  for (const node of nodes) {
    const [type, last] = [typeOf(node), tokens.at(-1)];
    if (type && last?.type === type) last.shades.push(node);
    else tokens.push({ type, shades: [node] });
  }
  return tokens.flatMap(({ type = '', shades }) => {
    if (shades.length === 1) return shades;
    const names = type.split(' ');
    const own = rules.filter(({ types }) => types?.some((name) => names.includes(name)) ?? true);
    return joinMatched(shades, own);
  });
}

/** The classes of a token that holds only text, without those of its shade. */
function typeOf(node: ViewNode): string | undefined {
  if (typeof node === 'string') return 'plain';
  if (node.children.some((child) => typeof child !== 'string')) return undefined;
  return /^token (.*?)(?: _\w+)*$/.exec(node.attributes.class ?? '')?.[1];
}

function joinMatched(shades: readonly ViewNode[], rules: readonly TokenRule[]): ViewNode[] {
  const text = shades.map(textOf).join('');
  const matches = rules.flatMap(({ pattern }) =>
    Array.from(text.matchAll(new RegExp(pattern, `${pattern.flags.replace(/[gy]/g, '')}g`))),
  );
  const groups: ViewNode[][] = [];
  let offset = 0;
  for (const shade of shades) {
    const isCrossed = matches.some(
      ({ index, 0: all }) => index < offset && offset < index + all.length,
    );
    if (isCrossed) groups.at(-1)!.push(shade);
    else groups.push([shade]);
    offset += textOf(shade).length;
  }
  return groups.map((group) => {
    const longest = group.reduce((a, b) => (textOf(b).length >= textOf(a).length ? b : a));
    const joined = group.map(textOf).join('');
    return typeof longest === 'string' ? joined : { ...longest, children: [joined] };
  });
}
