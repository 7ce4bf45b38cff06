import type { WordMark } from './fence-info.js';

/** `[step, line, "text"]`, and the column to look from if the line has that text twice. */
const STEP =
  /\[\s*\d+\s*,\s*(\d+)\s*,\s*(["'])(.*?)\2\s*(?:,\s*(\d+)\s*)?\](?=\s*(?:,\s*\[\s*\d|,?\s*$))/g;

/** The words that react.dev's `[[1, 2, "count"], …]` marks, given what its outer brackets hold. */
export function marksOfSteps(list: string): WordMark[] {
  return Array.from(list.matchAll(STEP), ([, line, , text, column = 0]) => ({
    kind: 'highlight',
    text: text!.replace(/\\(["'\\])/g, '$1'),
    within: [Number(line), Number(line)],
    fromColumn: Number(column),
    occurrences: [[1, 1]],
  }));
}
