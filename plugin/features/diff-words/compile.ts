/* In a diff, marks the words that differ between a removed line and the line that replaces it. */
import { isOn } from '../../core/info/meta.js';
import { textOfRuns, type Line } from '../../core/lines/line.js';
import type { BuildStep } from '../compile.js';
import { unchangedPairs } from '../diff/compile/unchanged.js';
import { DIFF_WORDS } from './index.js';

export const diffWordsStep: BuildStep = {
  markLines({ fence, grammarId, lines }) {
    if (!isOn(fence.info.meta, DIFF_WORDS.names)) return;
    // A patch has its signs in its text.
    const from = grammarId === 'diff' ? 1 : 0;
    for (const hunk of hunksOf(lines)) {
      const side = (state: 'remove' | 'add'): WordLine[] =>
        hunk.filter(({ states }) => states.has(state)).map((line) => wordsOf(line, from));
      for (const [removed, added] of replacements(side('remove'), side('add')))
        markDifferences(removed, added);
    }
  },
};

/** The runs of changed lines that no other line interrupts. */
function hunksOf(lines: readonly Line[]): Line[][] {
  const hunks: Line[][] = [[]];
  for (const line of lines) {
    if (line.states.has('add') !== line.states.has('remove')) hunks.at(-1)!.push(line);
    else if (!textOfRuns(line.runs).startsWith('\\ No newline')) hunks.push([]);
  }
  return hunks;
}

interface WordLine {
  line: Line;
  words: string[];
  starts: number[];
}

/** Scripts that have no spaces count by the character. */
const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]`;
/** A name or a number, a flag, or any other sign with all that is joined to it, as in an emoji. */
const WORD = new RegExp(
  String.raw`(?:(?!${UNSPACED})[\p{L}\p{N}\p{M}_$]|(?<=\d)\.(?=\d))+|\p{RI}{2}|\S(?:\p{M}|\p{EMod}|\u200d\S)*`,
  'gu',
);

function wordsOf(line: Line, from: number): WordLine {
  const matches = Array.from(textOfRuns(line.runs).slice(from).matchAll(WORD));
  return {
    line,
    words: matches.map(([word]) => word),
    starts: matches.map(({ index }) => from + index),
  };
}

/** With fewer of the shorter line's words kept, marks would cover the line and say nothing. */
const MIN_SHARED = 1 / 3;
/** How far from its own place in a hunk a line's replacement is looked for. */
const MAX_DISTANCE = 20;

/** From 0, for lines that have too little in common, to 1. */
function likeness({ words: before }: WordLine, { words: after }: WordLine): number {
  const unused = new Map<string, number>();
  for (const word of before) unused.set(word, (unused.get(word) ?? 0) + 1);
  let shared = 0;
  for (const word of after) {
    const count = unused.get(word) ?? 0;
    if (count > 0) shared++;
    unused.set(word, count - 1);
  }
  const isAlike = shared > 0 && shared >= Math.min(before.length, after.length) * MIN_SHARED;
  return isAlike ? shared / Math.max(before.length, after.length) : 0;
}

/** Pairs the most alike lines first, and then those that do not cross a pair already made. */
function replacements(removed: WordLine[], added: WordLine[]): [WordLine, WordLine][] {
  const candidates = removed.flatMap((line, from) => {
    const first = Math.max(from - MAX_DISTANCE, 0);
    return added
      .slice(first, from + MAX_DISTANCE + 1)
      .map((other, step) => ({ from, to: first + step, score: likeness(line, other) }))
      .filter(({ score }) => score > 0);
  });
  candidates.sort((a, b) => b.score - a.score || Math.abs(a.from - a.to) - Math.abs(b.from - b.to));

  const chosen: typeof candidates = [];
  for (const next of candidates) {
    if (chosen.every(({ from, to }) => (next.from - from) * (next.to - to) > 0)) chosen.push(next);
  }
  return chosen.map(({ from, to }) => [removed[from]!, added[to]!]);
}

function markDifferences(removed: WordLine, added: WordLine): void {
  const pairs = unchangedPairs(removed.words, added.words);
  markOthers(removed, new Set(pairs.map(([index]) => index)), 'remove');
  markOthers(added, new Set(pairs.map(([, index]) => index)), 'add');
}

/** Neighbouring words share one mark. */
function markOthers(
  { line, words, starts }: WordLine,
  unchanged: ReadonlySet<number>,
  kind: 'remove' | 'add',
): void {
  const marks: Line['marks'] = (line.marks = []);
  words.forEach((word, index) => {
    if (unchanged.has(index)) return;
    const end = starts[index]! + word.length;
    if (index > 0 && !unchanged.has(index - 1)) marks.at(-1)!.end = end;
    else marks.push({ kind, start: starts[index]!, end });
  });
}
