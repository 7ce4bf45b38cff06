import { MARK } from '../view/marks.js';
import type { Run } from '../view/types.js';
import type { MarkKind, WordMark } from '../info/fence-info.js';
import { inRanges } from '../info/ranges.js';
import { textOfRuns, type Line } from './line.js';
import { readingsOf } from './word-patterns.js';

const PATH_OF_KIND: Record<MarkKind, string> = {
  highlight: MARK,
  add: `${MARK}insertion`,
  remove: `${MARK}deletion`,
};

interface Match {
  line: Line;
  spans: [start: number, end: number][];
}

/** Wraps matches in marks, outside the tokens so that one mark can cross several. */
export function markWords(lines: readonly Line[], marks: readonly WordMark[], code: string): void {
  const kindsByLine = new Map<Line, (MarkKind | undefined)[]>();
  for (const mark of marks) {
    const { within, occurrences, kind } = mark;
    const searched = within ? lines.filter((line) => inRanges([within], line.number)) : lines;
    findMatches(searched, mark, code).forEach(({ line, spans }, index) => {
      if (occurrences && !inRanges(occurrences, index + 1)) return;
      const kinds = kindsByLine.get(line) ?? [];
      kindsByLine.set(line, kinds);
      for (const [start, end] of spans) {
        for (let offset = start; offset < end; offset++) {
          if (kind !== 'highlight' || !kinds[offset]) kinds[offset] = kind;
        }
      }
    });
  }
  for (const [line, kinds] of kindsByLine) line.runs = splitByKind(line.runs, kinds);
}

function findMatches(lines: readonly Line[], mark: WordMark, code: string): Match[] {
  for (const pattern of readingsOf(mark, code)) {
    const matches = lines.flatMap((line) =>
      Array.from(textOfRuns(line.runs).matchAll(pattern))
        .filter((match) => match[0] && match.index >= (mark.fromColumn ?? 0))
        .map(({ indices }): Match => {
          const groups = indices!.slice(1).filter((span) => span !== undefined);
          return { line, spans: groups.length ? groups : [indices![0]!] };
        }),
    );
    if (matches.length) return matches;
  }
  return [];
}

function splitByKind(runs: readonly Run[], kinds: readonly (MarkKind | undefined)[]): Run[] {
  const split: Run[] = [];
  let offset = 0;
  for (const { text, path } of runs) {
    for (let start = 0, end = 1; end <= text.length; end++) {
      const kind = kinds[offset + start];
      const isInsidePair = /[\udc00-\udfff]/.test(text[end] ?? '');
      if (end < text.length && (kinds[offset + end] === kind || isInsidePair)) continue;
      split.push({
        text: text.slice(start, end),
        path: kind ? [PATH_OF_KIND[kind], ...path] : path,
      });
      start = end;
    }
    offset += text.length;
  }
  return split;
}
