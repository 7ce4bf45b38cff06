import type { Node } from 'acorn';

type Range = Pick<Node, 'start' | 'end'>;

/** No edit adds or removes a line break, so an error's line is the reader's line. */
export interface Edit extends Range {
  before: string;
  after: string;
  removesText?: boolean;
}

export const wrap = ({ start, end }: Range, before: string, after: string): Edit => ({
  start,
  end,
  before,
  after,
});

export const replace = (range: Range, text: string): Edit => ({
  ...wrap(range, text, ''),
  removesText: true,
});

/** Ranges nest, as a tree's do. Of two edits of one range, the earlier goes around the later. */
export function applyEdits(source: string, edits: readonly Edit[]): string {
  const open: Edit[] = [];
  let result = '';
  let position = 0;
  const copyTo = (offset: number): void => {
    const text = source.slice(position, offset);
    result += open.at(-1)?.removesText ? text.replace(/./g, '') : text;
    position = offset;
  };
  const closeAllTo = (offset: number): void => {
    while (open.length && open.at(-1)!.end <= offset) {
      copyTo(open.at(-1)!.end);
      result += open.pop()!.after;
    }
    copyTo(offset);
  };
  for (const edit of [...edits].sort((a, b) => a.start - b.start || b.end - a.end)) {
    closeAllTo(edit.start);
    result += edit.before;
    open.push(edit);
  }
  closeAllTo(source.length);
  return result;
}
