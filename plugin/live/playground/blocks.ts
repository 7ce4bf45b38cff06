import type { Draft } from '../editor/draft.js';

/** Quote marks, indentation, a list marker with its spaces, and a task's box. */
export const LINE_START = /^((?: {0,3}> ?)*)([ \t]*)(?:((?:[-*+]|\d{1,9}[.)]) +)(\[[ xX]\] +)?)?/;
const RULE = /^ {0,3}([-*_])(?: *\1){2,} *$/;

export type BlockKind =
  | 'paragraph'
  | `heading${1 | 2 | 3 | 4 | 5 | 6}`
  | 'quote'
  | 'codeBlock'
  | 'bulletList'
  | 'numberedList'
  | 'taskList'
  | 'table'
  | 'rule'
  | 'comment';

/** Whether the selection starts on a line of a fenced block, its fences included. */
export function isInFence({ text, start, lineAfter, selected }: Draft): boolean {
  let open: string | undefined;
  let closesHere = false;
  for (const line of (text.slice(0, start) + (selected + lineAfter).split('\n')[0]).split('\n')) {
    const [, fence, info] = /^[\s>]*(`{3,}(?!.*`)|~{3,})(.*)/.exec(line) ?? [];
    closesHere = Boolean(open && fence?.startsWith(open) && !info?.trim());
    open = closesHere ? undefined : (open ?? fence);
  }
  return closesHere || open !== undefined;
}

/** The kind of block that the selection starts in. */
export function blockKind(draft: Draft): BlockKind {
  if (isInFence(draft)) return 'codeBlock';
  const before = draft.text.slice(0, draft.start);
  const line = draft.select(draft.start).selectLines().selected;
  if (before.lastIndexOf('<!--') > before.lastIndexOf('-->') || /^\s*<!--/.test(line))
    return 'comment';
  if (RULE.test(line)) return 'rule';

  const level = /^ {0,3}(#{1,6})(?: |$)/.exec(line)?.[1]?.length;
  if (level) return `heading${level}` as BlockKind;
  const [, quote, , marker, box] = LINE_START.exec(line)!;
  if (marker) return box ? 'taskList' : /\d/.test(marker) ? 'numberedList' : 'bulletList';
  return quote ? 'quote' : /^\s*\|/.test(line) ? 'table' : 'paragraph';
}

/** For browsers without a segmenter. Where a script has no spaces, each character counts. */
const WORD =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])[\p{L}\p{N}\p{M}](?:['’._](?=[\p{L}\p{N}]))?)+/gu;

export function countWords(text: string): number {
  // Neither list numbers, task boxes nor the addresses of links are words.
  const prose = text.replace(new RegExp(LINE_START, 'gm'), '').replace(/\]\([^)\n]*\)/g, ' ');
  if (!Intl.Segmenter) return prose.match(WORD)?.length ?? 0;
  return Array.from(new Intl.Segmenter(undefined, { granularity: 'word' }).segment(prose)).filter(
    ({ isWordLike }) => isWordLike,
  ).length;
}
