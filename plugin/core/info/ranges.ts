import { quote, type Report } from '../problem.js';
import { withHyphens } from './escapes.js';

/** First and last, counted from 1. Never expanded, so a huge range costs nothing. */
export type Range = [first: number, last: number];

/** Undoes what a word processor does to a list of lines. */
const asTyped = (text: string): string =>
  withHyphens(text)
    .replace(/…/g, '...')
    .replace(/[“”‘’]/g, '"');

export function looksLikeRanges(text: string): boolean {
  return /^[\s"']*\d[\d\s,.\-"']*$/.test(asTyped(text));
}

/** Reads `1,3-5`, `1 3..5` and the end-exclusive `3...6`. Keeps the good parts of a bad list. */
export function parseRanges(text: string, report: Report): Range[] {
  const ranges: Range[] = [];
  const parts = asTyped(text)
    .replace(/(?<=\d)\s*(-|\.{2,3})\s*(?=\d)/g, '$1')
    .split(/[\s,"'[\]]+/)
    .filter(Boolean);
  for (const part of parts) {
    const [, from, link, to = from] = /^(\d+)(?:(-|\.{2,3})(\d+))?$/.exec(part) ?? [];
    const [first, last] = [Number(from), Number(to)].sort((a, b) => a - b) as Range;
    if (last >= 1) {
      ranges.push([Math.max(first, 1), link === '...' ? Math.max(first, last - 1) : last]);
    }
  }
  if (ranges.length < parts.length) {
    report(
      'bad-range',
      `${quote(text)} is not a list of lines. Count from 1, and write it like {1,3-5}.`,
    );
  }
  return ranges;
}

export function inRanges(ranges: readonly Range[], number: number): boolean {
  return ranges.some(([first, last]) => first <= number && number <= last);
}
