import type { Draft } from 'gatsby-plugin-code-fences/editor';
import { parseLine, sourceOf, type Inline, type Span } from './parse';

/** A node, and its offsets in the whole text. */
export interface Placed<Node = Inline> {
  node: Node;
  start: number;
  end: number;
}

export function place(nodes: Inline[], offset: number): Placed[] {
  return nodes.map((node) => ({ node, start: offset, end: (offset += sourceOf([node]).length) }));
}

/** The selection's first line, and where its content starts and ends. */
export function lineOf(draft: Draft) {
  const { start, end, selected } = draft.select(draft.start).selectLines();
  const line = parseLine(selected);
  return { ...line, start: start + line.indent.length + line.quote.length, end };
}

/** The innermost span of a kind that holds the selection. A caret at its edge is outside. */
export function spanAround(draft: Draft, kind: Span['kind']): Placed<Span> | undefined {
  const search = (nodes: Inline[], offset: number): Placed<Span> | undefined => {
    for (const { node, start, end } of place(nodes, offset)) {
      const holds =
        start <= draft.start && draft.end <= end && start < draft.end && draft.start < end;
      if (typeof node === 'string' || !holds) continue;
      const inner = search(node.children, start + node.open.length);
      return inner ?? (node.kind === kind ? { node, start, end } : undefined);
    }
  };
  const line = lineOf(draft);
  return search(line.content, line.start);
}

/** The selected content of each line, without the white space around it. */
export function selectedParts(draft: Draft): Draft[] {
  const parts: Draft[] = [];
  for (let offset = draft.start; offset < draft.end;) {
    const line = lineOf(draft.select(offset));
    const [from, to] = [Math.max(offset, line.start), Math.min(draft.end, line.end)];
    const text = draft.text.slice(from, to);
    if (text.trim())
      parts.push(draft.select(to - text.trimStart().length, from + text.trimEnd().length));
    offset = line.end + 1;
  }
  return parts;
}

/** Changes each part, the last first so that the others stay put, and selects from first to last. */
export function changeParts(draft: Draft, parts: Draft[], change: (part: Draft) => Draft): Draft {
  let afterEnd: number | undefined;
  for (const { start, end } of [...parts].reverse()) {
    draft = change(draft.select(start, end));
    afterEnd ??= draft.text.length - draft.end;
  }
  return afterEnd === undefined ? draft : draft.select(draft.start, draft.text.length - afterEnd);
}

/** For a command with nothing to act on. The caret leaves the line's indent and quote mark first. */
export const insertSample = (draft: Draft, open: string, close: string, sample: string): Draft =>
  draft.select(Math.max(draft.start, lineOf(draft).start)).wrap(open, close, sample);
