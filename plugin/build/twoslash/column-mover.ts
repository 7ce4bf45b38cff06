/**
 * Leads from a column of a line to the same place after its directives have been taken out.
 * What is left is the line's start, its end, and perhaps a middle between two comments.
 */
export function columnMover(before: string, after: string): (column: number) => number {
  let head = 0;
  while (head < after.length && before[head] === after[head]) head++;
  let tail = 0;
  while (head + tail < after.length && before.at(-1 - tail) === after.at(-1 - tail)) tail++;

  const middle = after.slice(head, after.length - tail);
  // Not in the first comment, where a short middle could be found too.
  const found = before.indexOf(middle, Math.max(before.indexOf('*/', head), head));
  const middleStart = found < 0 ? Infinity : found;

  return (column) => {
    if (column <= head) return column;
    if (column >= before.length - tail) return column - before.length + after.length;
    return head + Math.min(Math.max(column - middleStart, 0), middle.length);
  };
}
