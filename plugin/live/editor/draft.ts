const WORD_START = /[\p{L}\p{N}_$]*$/u;
const WORD_END = /^[\p{L}\p{N}_$]*/u;

/**
 * A text and its selection. It never changes: each method gives a new draft.
 *
 * @example
 * new Draft('a word', 2, 6).wrap('**').text; // 'a **word**'
 */
export class Draft {
  constructor(
    readonly text: string,
    /** The selection, as offsets into the text. */
    readonly start = 0,
    readonly end = start,
    /** One level of indentation. */
    readonly indentUnit = '  ',
  ) {}

  get selected(): string {
    return this.text.slice(this.start, this.end);
  }

  /** The selection's first line, up to the selection. */
  get lineBefore(): string {
    return this.text.slice(this.lineStart(this.start), this.start);
  }

  /** The selection's last line, from the selection on. */
  get lineAfter(): string {
    return this.text.slice(this.end, this.lineEnd(this.end));
  }

  select(start: number, end = start): Draft {
    const [from, to] = [start, end].map((offset) =>
      Math.max(0, Math.min(offset, this.text.length)),
    ) as [number, number];
    return new Draft(this.text, Math.min(from, to), Math.max(from, to), this.indentUnit);
  }

  /** Selects lines, counted from 1, or else all of the lines that the selection touches. */
  selectLines(first?: number, last = first): Draft {
    if (first === undefined || last === undefined) {
      // A selection that ends just after a line break does not touch the next line.
      const end =
        this.end > this.start && this.text[this.end - 1] === '\n' ? this.end - 1 : this.end;
      return this.select(this.lineStart(this.start), this.lineEnd(end));
    }
    const lines = this.text.split('\n');
    const endOf = (line: number): number => lines.slice(0, Math.max(line, 0)).join('\n').length;
    return this.select(first > 1 ? endOf(first - 1) + 1 : 0, endOf(last));
  }

  /** Grows the selection to its word, then to its lines, then to everything. */
  expand(): Draft {
    const word = this.select(
      this.start - WORD_START.exec(this.lineBefore.slice(-200))![0].length,
      this.end + WORD_END.exec(this.lineAfter)![0].length,
    );
    const isLarger = ({ start, end }: Draft): boolean =>
      start <= this.start && end >= this.end && end - start > this.end - this.start;
    return [word, this.selectLines()].find(isLarger) ?? this.select(0, Infinity);
  }

  /** Puts text in place of the selection, with the caret after it, as typing does. */
  insert(text: string): Draft {
    return this.replace(text).select(this.start + text.length);
  }

  /** Replaces a range, or else the selection. The selection stays on the text that it was on. */
  replace(text: string, start = this.start, end = this.end): Draft {
    const next = new Draft(
      this.text.slice(0, start) + text + this.text.slice(end),
      0,
      0,
      this.indentUnit,
    );
    const newEnd = start + text.length;
    if (start === this.start && end === this.end && start < end) return next.select(start, newEnd);
    const move = (offset: number): number =>
      offset >= end ? offset + newEnd - end : Math.min(offset, newEnd);
    const staysInFront = this.start === start && this.start < this.end;
    return next.select(staysInFront ? start : move(this.start), move(this.end));
  }

  /** Surrounds the selection, or the placeholder when nothing is selected, and keeps it selected. */
  wrap(before: string, after = before, placeholder = ''): Draft {
    const inner = this.selected || placeholder;
    const start = this.start + before.length;
    return this.replace(before + inner + after).select(start, start + inner.length);
  }

  /** Removes marks around or just inside the selection; `undefined` when there are none. */
  unwrap(before: string, after = before): Draft | undefined {
    const { text, start, end, selected } = this;
    const without = (from: number, to: number): Draft => {
      const inner = text.slice(from + before.length, to - after.length);
      return this.replace(inner, from, to).select(from, from + inner.length);
    };
    if (text.endsWith(before, start) && text.startsWith(after, end))
      return without(start - before.length, end + after.length);
    const holdsMarks =
      selected.length >= before.length + after.length &&
      selected.startsWith(before) &&
      selected.endsWith(after);
    return holdsMarks ? without(start, end) : undefined;
  }

  /** Rewrites each line that the selection touches. */
  mapLines(change: (line: string, index: number, lines: readonly string[]) => string): Draft {
    const whole = this.selectLines();
    const lines = whole.selected.split('\n');
    let offset = whole.start;
    return lines.reduce((draft: Draft, line, index) => {
      const changed = change(line, index, lines);
      // Compared from the end, since what changes in a line is nearly always its start.
      const reverse = (text: string): string => text.split('').reverse().join('');
      const [kept, end] = changedPart(reverse(line), reverse(changed));
      const from = line.length - end;
      const next = draft.replace(
        changed.slice(from, changed.length - kept),
        offset + from,
        offset + line.length - kept,
      );
      offset += changed.length + 1;
      return next;
    }, this);
  }

  indent(): Draft {
    return this.mapLines((line, _index, lines) =>
      line || lines.length === 1 ? this.indentUnit + line : line,
    );
  }

  outdent(): Draft {
    const level = new RegExp(
      `^(?:\\t| {1,${this.indentUnit === '\t' ? 4 : this.indentUnit.length}})`,
    );
    return this.mapLines((line) => line.replace(level, ''));
  }

  private lineStart(offset: number): number {
    return offset && this.text.lastIndexOf('\n', offset - 1) + 1;
  }

  private lineEnd(offset: number): number {
    const end = this.text.indexOf('\n', offset);
    return end < 0 ? this.text.length : end;
  }
}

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
