import type { LineState, MarkKind } from '../info/fence-info.js';
import type { Run } from '../view/types.js';

export interface Line {
  /** Its place in the body as written, from 1, which is what ranges count. */
  number: number;
  runs: Run[];
  states: Set<LineState>;
  label?: string;
  prompt?: string;
  /** Parts of its text to mark, besides the words that the author names. */
  marks?: { kind: MarkKind; start: number; end: number }[];
  /** The site's own, from magic comments. */
  classes?: string[];
  /** What features have to show on it. The view gets each as `view[name][indexOfLine]`. */
  notes?: Record<string, unknown>;
  /** The same text in the runs that say where its comments and strings are, if `runs` do not. */
  syntax?: Run[];
  /** Its block quotes a fence, so what only looks like a comment is being shown. */
  quotesFence?: boolean;
}

export function createLine(runs: Run[], index: number, state?: LineState): Line {
  return { number: index + 1, runs, states: new Set(state ? [state] : []) };
}

export const normaliseLineEnds = (code: string): string => code.replace(/\r\n?/g, '\n');

export const textOfRuns = (runs: readonly Run[]): string => runs.map((run) => run.text).join('');

export function sliceRuns(runs: readonly Run[], start: number, end = Infinity): Run[] {
  const slice: Run[] = [];
  let offset = 0;
  for (const { text, path } of runs) {
    const piece = text.slice(Math.max(start - offset, 0), Math.max(end - offset, 0));
    if (piece) slice.push({ text: piece, path });
    offset += text.length;
  }
  return slice;
}

/** The white space that starts every line that is not blank. */
export function sharedIndent(lines: readonly string[]): string {
  let shared: string | undefined;
  for (const line of lines) {
    if (!line.trim()) continue;
    shared ??= /^[ \t\xa0]*/.exec(line)![0];
    while (!line.startsWith(shared)) shared = shared.slice(0, -1);
  }
  return shared ?? '';
}
