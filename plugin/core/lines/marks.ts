import { unescapeMarkdown } from '../info/escapes.js';
import type { LineMark, MarkKind, WordMark } from '../info/fence-info.js';
import { inRanges, type Range } from '../info/ranges.js';
import { leniently, type Report } from '../problem.js';
import { MARK } from '../view/tree.js';
import type { Run } from '../view/types.js';
import { textOfRuns, type Line } from './line.js';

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
  reportPastEnd(pastEnd(true), writtenCount, leniently(report));
}

function reportPastEnd(ranges: readonly Range[], writtenCount: number, report: Report): void {
  if (ranges.length === 0) return;
  const list = ranges.map(([first, last]) => (first === last ? first : `${first}-${last}`)).join();
  report(
    'range-past-end',
    `The range {${list}} goes past the end of the block. Use lines 1 to ${writtenCount}.`,
  );
}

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
  function paint(line: Line, kind: MarkKind, start: number, end: number): void {
    const kinds = kindsByLine.get(line) ?? [];
    kindsByLine.set(line, kinds);
    for (let offset = start; offset < end; offset++) {
      if (kind !== 'highlight' || !kinds[offset]) kinds[offset] = kind;
    }
  }

  for (const line of lines)
    for (const { kind, start, end } of line.marks ?? []) paint(line, kind, start, end);
  for (const mark of marks) {
    const { within, occurrences, kind } = mark;
    const searched = within ? lines.filter((line) => inRanges([within], line.number)) : lines;
    findMatches(searched, mark, code).forEach(({ line, spans }, index) => {
      if (occurrences && !inRanges(occurrences, index + 1)) return;
      for (const [start, end] of spans) paint(line, kind, start, end);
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

/** What the author may have meant, likeliest first. `code` is the block as written. */
function readingsOf({ text, regex }: WordMark, code: string): RegExp[] {
  const literal = (plain: string): RegExp =>
    new RegExp(plain.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), 'dg');
  if (!regex) return [literal(text)];

  // rehype-pretty-code's `/useState()/` is plain text, and Expressive Code's `/ye[sp]/` is not.
  const asText = [text, text.replace(/\\\//g, '/')].find((plain) => code.includes(plain));
  if (asText && !/[imsu]/.test(regex.flags)) return [literal(asText)];

  const unescaped = unescapeMarkdown(text);
  // `\\(` is written by authors whose tool saw the info string only after Markdown unescaped it.
  const sources = /\\\\[^\w\s]/.test(text) ? [unescaped, text] : [text, unescaped];
  const flags = `dg${regex.flags.replace(/g/g, '')}`;
  const [likeliest, other] = sources.map((source) => tryRegExp(source, flags));
  // Unescaping `a\.b` must not widen it to match `axb`.
  const mayUseOther = !likeliest || /\\\\|&#?\w+;/.test(text);
  return [likeliest, mayUseOther ? other : undefined, literal(text), literal(unescaped)].filter(
    (pattern) => pattern !== undefined,
  );
}

function tryRegExp(source: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}
