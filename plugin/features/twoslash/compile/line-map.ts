import type { Span } from './types.js';

/** Leads from offsets in the code as written to the lines that are shown. Notations are whole lines. */
export class LineMap {
  /** For each shown line, its number as written. */
  readonly writtenLines: number[] = [];
  private readonly shown: { start: number; end: number }[] = [];

  constructor(
    private readonly code: string,
    removals: readonly (readonly [number, number])[],
  ) {
    let start = 0;
    code.split('\n').forEach((text, index) => {
      if (!removals.some(([first, end]) => first <= start && start + text.length < end)) {
        this.shown.push({ start, end: start + text.length });
        this.writtenLines.push(index + 1);
      }
      start += text.length + 1;
    });
  }

  get shownCode(): string {
    return this.shown.map(({ start, end }) => this.code.slice(start, end)).join('\n');
  }

  writtenLineAt(offset: number): number {
    return this.code.slice(0, offset).split('\n').length;
  }

  /** The shown line at or after an offset, or else the last. */
  lineFrom(offset: number): number {
    const line = this.shown.findIndex(({ end }) => end >= offset);
    return line < 0 ? this.shown.length - 1 : line;
  }

  /** The shown parts of a range, one for each line. */
  spansOf({ start: first, length }: { start: number; length: number }): Span[] {
    const last = first + Math.max(length - 1, 0);
    return this.shown.flatMap(({ start, end }, line) =>
      start <= last && first <= end
        ? { line, start: Math.max(first - start, 0), end: Math.min(first + length, end) - start }
        : [],
    );
  }
}
