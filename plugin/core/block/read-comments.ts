import type { FenceInfo, WordMark } from '../info/fence-info.js';
import { takeCallouts } from '../lines/callouts.js';
import { applyDirectives } from '../lines/directives.js';
import type { Line } from '../lines/line.js';
import { applyMagicComments } from '../lines/magic-comments.js';
import { asNotices, type Report } from '../problem.js';

/** Carries out all that comments ask for. Gives the lines that remain, and the words to mark. */
export function readComments(
  written: Line[],
  { directives, comments: { magic, list } = {} }: FenceInfo,
  report: Report,
): { lines: Line[]; wordMarks: WordMark[] } {
  if (directives === false) return { lines: written, wordMarks: [] };
  const lines = magic?.length ? applyMagicComments(written, magic, asNotices(report)) : written;
  if (list) for (const line of lines) takeCallouts(line, list, asNotices(report));
  return applyDirectives(lines, report);
}
