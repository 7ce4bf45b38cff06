import type { Report } from '../problem.js';
import { CALLOUT, type ListNumbers } from './comment-rules.js';
import { commentsOf, cut, spanToCut, type Span } from './comments.js';
import { textOfRuns, type Line } from './line.js';

const MARKERS = new RegExp(String.raw`(?<![\w)\]])${CALLOUT.source}`, 'g');

/** Takes each `(1)!` that has an item in the list out of its comment, and notes it on the line. */
export function takeCallouts(line: Line, { first, last }: ListNumbers, report: Report): void {
  // From the right, so that a cut moves nothing that is still to come.
  for (const marker of Array.from(textOfRuns(line.runs).matchAll(MARKERS)).reverse()) {
    const span: Span = [marker.index, marker.index + marker[0].length];
    const comment = commentsOf(line).find(({ body }) => body[0] <= span[0] && span[1] <= body[1]);
    if (!comment) continue;
    const number = Number(marker[1]);
    if (number < first || number > last) {
      report(
        'callout-without-item',
        `The list after the block has no item ${number}, so \`${marker[0]}\` stays a comment. Add the item, or use a number from ${first} to ${last}.`,
        line.number,
      );
      continue;
    }
    const [start, end] = spanToCut(line, comment, span);
    // Alone on its line, a marker keeps its indent.
    cut(line, [start || textOfRuns(line.runs).search(/\S/), end]);
    (line.callouts ??= []).unshift(number);
    line.isKept = true;
  }
}
