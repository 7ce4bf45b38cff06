/** The smallest replacement that turns `before` into `after`. */
export function changedPart(
  before: string,
  after: string,
): [start: number, end: number, text: string] {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before[start] === after[start]) start++;
  let kept = 0;
  while (kept < shorter - start && before.at(-1 - kept) === after.at(-1 - kept)) kept++;
  return [start, before.length - kept, after.slice(start, after.length - kept)];
}
