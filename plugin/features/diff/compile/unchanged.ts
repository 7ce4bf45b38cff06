import type * as Diff from 'diff';
import { requireLate } from '../../../compiler/require-late.js';

/** The index of an item in the earlier list, and in the later one. */
export type Pair = [before: number, after: number];

/** The longest run of items that two lists have in common, in order, for `since` and `diffWords`. */
export function unchangedPairs(before: readonly string[], after: readonly string[]): Pair[] {
  const { diffArrays } = requireLate('diff') as typeof Diff;
  // The search is quadratic in the differences, and an item that one list lacks cannot be common.
  const [left, right] = [indexesFoundIn(before, after), indexesFoundIn(after, before)];
  const parts = diffArrays(
    left.map((index) => before[index]),
    right.map((index) => after[index]),
  );

  const pairs: Pair[] = [];
  let [inLeft, inRight] = [0, 0];
  for (const { count, added, removed } of parts) {
    for (let step = 0; step < count && !added && !removed; step++)
      pairs.push([left[inLeft + step]!, right[inRight + step]!]);
    if (!added) inLeft += count;
    if (!removed) inRight += count;
  }
  return pairs;
}

function indexesFoundIn(items: readonly string[], others: readonly string[]): number[] {
  const known = new Set(others);
  return items.flatMap((item, index) => (known.has(item) ? index : []));
}
