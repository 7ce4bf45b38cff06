import { decodeRuns, sharedDepth } from './runs.js';
import type { BlockView, Run, ViewElement, ViewNode } from './types.js';

export function element(
  tag: string,
  attributes: Record<string, string>,
  children: ViewNode[] = [],
): ViewElement {
  return { tag, attributes, children };
}

/** Turns flat runs into nested `span` elements, in one list for each line. */
export function nestRuns(runs: readonly Run[]): ViewNode[][] {
  let open: ViewNode[][] = [[]];
  let openPath: readonly string[] = [];
  const lines = [open[0]!];
  for (const { text, path } of runs) {
    text.split('\n').forEach((piece, index) => {
      if (index) {
        open = [[]];
        openPath = [];
        lines.push(open[0]!);
      }
      if (!piece) return;
      for (let depth = sharedDepth(openPath, path); depth < path.length; depth++) {
        const child = element('span', { class: 'token ' + path[depth]! });
        open[depth]!.push(child);
        open[depth + 1] = child.children;
      }
      open[path.length]!.push(piece);
      openPath = path;
    });
  }
  return lines;
}

/** One `.token-line` for each line; a block past the size limits has one for all its text. */
export function lineElements(
  text: string,
  { runs, lineClasses }: BlockView,
  paths: readonly string[],
): ViewElement[] {
  const lines = runs === undefined ? [[text]] : nestRuns(decodeRuns(text, runs, paths));
  return lines.map((children, index) => {
    const states = lineClasses?.[index];
    return element('span', { class: 'token-line' + (states ? ' ' + states : '') }, children);
  });
}

export function textOf(node: ViewNode): string {
  return typeof node === 'string' ? node : node.children.map(textOf).join('');
}

/** Joins neighbouring texts, which decoding leaves cut at each word. */
export function joinTexts(nodes: readonly ViewNode[]): ViewNode[] {
  const joined: ViewNode[] = [];
  for (const node of nodes) {
    const last = joined.at(-1);
    if (typeof node === 'string' && typeof last === 'string') joined.splice(-1, 1, last + node);
    else joined.push(node);
  }
  return joined;
}

const escape = (text: string, unsafe: RegExp): string =>
  text.replace(unsafe, (character) => `&#${character.charCodeAt(0)};`);

export function toHtml(node: ViewNode): string {
  if (typeof node === 'string') return escape(node, /[&<]/g);
  let html = '<' + node.tag;
  for (const name in node.attributes) {
    html += ` ${name}="${escape(node.attributes[name]!, /[&<>"]/g)}"`;
  }
  return `${html}>${node.children.map(toHtml).join('')}</${node.tag}>`;
}

/** A class stack whose first entry starts with this is in a `mark`. The rest of the entry is its role. */
export const MARK = '=';

export const isMarked = ({ path }: Run): boolean => path[0]?.startsWith(MARK) === true;

const MARK_CLASS = 'token ' + MARK;

/** Turns a child of a line into a `mark`, if its class stack asks for one. Marks lie outside all tokens. */
export function withMark(node: ViewNode): ViewNode {
  if (typeof node === 'string' || !node.attributes.class?.startsWith(MARK_CLASS)) return node;
  const role = node.attributes.class.slice(MARK_CLASS.length);
  return element('mark', role ? { role } : {}, node.children);
}
