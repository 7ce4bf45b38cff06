import type { Report } from '../problem.js';
import { CALLOUT, type ListNumbers } from './comment-rules.js';
import { commentSpans, commentText, withJsxBraces, withSpaceAround } from './find-directives.js';
import { sliceRuns, textOfRuns, type Line } from './line.js';

const MARKERS = new RegExp(String.raw`(?<![\w)\]])${CALLOUT.source}`, 'g');

/** Takes each `(1)!` that has an item in the list out of its comment, and notes it on the line. */
export function takeCallouts(line: Line, { first, last }: ListNumbers, report: Report): void {
  // From the right, so that a cut moves nothing that is still to come.
  for (const marker of Array.from(textOfRuns(line.runs).matchAll(MARKERS)).reverse()) {
    const comment = commentSpans(line.runs).find(
      ([start, end]) => start <= marker.index && marker.index < end,
    );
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
    const [start, end] = cutFor(line, comment, [marker.index, marker.index + marker[0].length]);
    line.runs = [...sliceRuns(line.runs, 0, start), ...sliceRuns(line.runs, end)];
    (line.callouts ??= []).unshift(number);
    line.isKept = true;
  }
}

type Span = [start: number, end: number];

/** The marker, and the comment too if it says nothing else. */
function cutFor({ runs }: Line, comment: Span, [start, end]: Span): Span {
  const text = textOfRuns(runs);
  const [before, after] = [text.slice(comment[0], start), text.slice(end, comment[1])];
  if (commentText(`${before} x${after}`) === 'x') {
    const whole = withJsxBraces(runs, text, comment);
    // Alone on its line, a marker keeps its indent.
    return text.slice(0, whole[0]).trim()
      ? withSpaceAround(text, whole)
      : [whole[0], withSpaceAround(text, whole)[1]];
  }
  // `// (1)! // highlight-line` is two comments.
  const opener = before.trim();
  if (opener && after.trimStart().startsWith(`${opener} `)) {
    return [comment[0], comment[1] - after.trimStart().length];
  }
  return [comment[0] + before.trimEnd().length, end];
}
