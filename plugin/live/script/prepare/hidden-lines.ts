/* With `runHidden`, lines that the reader cannot see or edit run among those that they can. */
import type { HiddenLines } from '../../../render/live-block/types.js';

/** The program that runs, and which of its lines, from 1, are hidden. */
export function withHiddenLines(
  text: string,
  hidden: HiddenLines | undefined,
): { program: string; hiddenLines?: number[] } {
  if (!hidden) return { program: text };
  const shown = text.split('\n');
  const lines: string[] = [];
  const hiddenLines: number[] = [];
  for (let index = 0; index <= shown.length; index++) {
    for (const line of hidden[index] ?? []) hiddenLines.push(lines.push(line));
    if (index < shown.length) lines.push(shown[index]!);
  }
  return { program: lines.join('\n'), hiddenLines };
}

/**
 * Finds the places in `edited` for the hidden lines of `original`. Those at the top or the bottom stay
 * there. Others keep to an unchanged neighbour: the line above if they can, so that set-up comes
 * before what the reader adds.
 */
export function moveHiddenLines(
  hidden: HiddenLines,
  original: string,
  edited: string,
): HiddenLines {
  const [before, after] = [original.split('\n'), edited.split('\n')];
  const kept = [[-1, -1], ...commonLines(before, after), [before.length, after.length]] as Pair[];

  const placeOf = (index: number): number => {
    if (index === 0) return 0;
    if (index === before.length) return after.length;
    const next = kept.findIndex(([line]) => line >= index);
    const [[above, newAbove], [below, newBelow]] = [kept[next - 1]!, kept[next]!];
    if (above === index - 1) return newAbove + 1;
    if (below === index) return newBelow;
    // Among lines that have all changed, a place means something only if their number has not.
    return below - above === newBelow - newAbove ? newAbove + index - above : newAbove + 1;
  };

  const moved: Record<number, string[]> = {};
  for (const [index, lines] of Object.entries(hidden))
    (moved[placeOf(Number(index))] ??= []).push(...lines);
  return moved;
}

/** A line's index before an edit, and after it. */
type Pair = [before: number, after: number];

/** The longest common subsequence of two lists of lines, whatever their indentation. */
function commonLines(before: readonly string[], after: readonly string[]): Pair[] {
  const [old, now] = [before.map((line) => line.trim()), after.map((line) => line.trim())];
  // lengths[i][j] is the length of that subsequence for the lines from `i` and from `j` on.
  const lengths = Array.from({ length: old.length + 1 }, () => new Uint16Array(now.length + 1));
  const lengthAt = (i: number, j: number): number => lengths[i]![j]!;
  for (let i = old.length - 1; i >= 0; i--) {
    for (let j = now.length - 1; j >= 0; j--) {
      lengths[i]![j] =
        old[i] === now[j]
          ? lengthAt(i + 1, j + 1) + 1
          : Math.max(lengthAt(i + 1, j), lengthAt(i, j + 1));
    }
  }

  const pairs: Pair[] = [];
  for (let [i, j] = [0, 0]; i < old.length && j < now.length;) {
    if (old[i] === now[j]) pairs.push([i++, j++]);
    else if (lengthAt(i + 1, j) >= lengthAt(i, j + 1)) i++;
    else j++;
  }
  return pairs;
}
