import type { Report } from '../../core/problem.js';
import { commentsOf, cut, spanToCut, type Span } from '../../core/lines/comments.js';
import { textOfRuns, type Line } from '../../core/lines/line.js';
import type { BuildStep, ListNumbers } from '../compile.js';

const MARKER = /(?<![\w)\]])\((\d{1,3})\)!/;

export const calloutsStep: BuildStep = {
  notationOf({ info }, list) {
    // An editor has no markers, so a live block keeps its comments.
    if (!list || info.live) return undefined;
    return { pattern: MARKER, read: (line, report) => takeCallouts(line, list, report) };
  },
};

/** Takes each `(1)!` that has an item in the list out of its comment, and notes it on the line. */
function takeCallouts(line: Line, { first, last }: ListNumbers, report: Report): void {
  const markers = Array.from(textOfRuns(line.runs).matchAll(new RegExp(MARKER, 'g')));
  const comments = markers.length ? commentsOf(line) : [];
  const numbers: number[] = [];
  // From the right, so that a cut moves nothing that is still to come.
  for (const marker of markers.reverse()) {
    const span: Span = [marker.index, marker.index + marker[0].length];
    const comment = comments.find(({ body }) => body[0] <= span[0] && span[1] <= body[1]);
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
    comment.body[1] -= end - start;
    comment.end -= end - start;
    numbers.unshift(number);
  }
  if (numbers.length) line.notes = { ...line.notes, callouts: numbers };
}
