import type { LineMark } from '../info/fence-info.js';
import { inRanges, type Range } from '../info/ranges.js';
import { asNotices, type Report } from '../problem.js';
import type { Line } from './line.js';

/** Applies the info string's ranges, which count the `writtenCount` lines as written. */
export function applyLineMarks(
  lines: readonly Line[],
  marks: readonly LineMark[],
  writtenCount: number,
  report: Report,
): void {
  for (const { state, ranges, label } of marks) {
    const marked = lines.filter((line) => inRanges(ranges, line.number));
    for (const line of marked) line.states.add(state);
    if (label && marked[0]) marked[0].label = [marked[0].label ?? [], label].flat().join(' · ');
  }

  const pastEnd = (isLenient: boolean): Range[] =>
    marks
      .filter((mark) => !mark.isDefault && Boolean(mark.isLenient) === isLenient)
      .flatMap(({ ranges }) => ranges)
      .filter(([, last]) => last > writtenCount);
  reportPastEnd(pastEnd(false), writtenCount, report);
  reportPastEnd(pastEnd(true), writtenCount, asNotices(report));
}

function reportPastEnd(ranges: readonly Range[], writtenCount: number, report: Report): void {
  if (ranges.length === 0) return;
  const list = ranges.map(([first, last]) => (first === last ? first : `${first}-${last}`)).join();
  report(`The range {${list}} goes past the end of the block. Use lines 1 to ${writtenCount}.`);
}
