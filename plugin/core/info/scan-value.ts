import { quote, type Report } from '../problem.js';
import { closersOf } from './closers.js';
import { DELIMITERS, type Delimiter } from './delimiters.js';
import { unescapeMarkdown } from './escapes.js';

/** A value, without its delimiters. */
export interface Value {
  form: Delimiter['form'] | 'bare';
  text: string;
  /** What follows a regex's closing slash: flags or chosen occurrences. */
  suffix?: string;
}

export type Scanned = [value: Value, end: number];

export function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

/** Reads the value that a delimiter opens at `start`; nothing if a bare word stands there. */
export function scanDelimited(text: string, start: number, report: Report): Scanned | undefined {
  const delimiter = DELIMITERS.get(text[start]);
  if (!delimiter) return undefined;

  const closers = closersOf(text, start);
  if (closers.length === 0) {
    return delimiter.mustClose ? scanUnclosed(text, start, delimiter, report) : undefined;
  }
  const readings = closers.map((close): Scanned => {
    const [trail = '', suffix] =
      (delimiter.suffix && matchAt(delimiter.suffix, text, close + 1)) ?? [];
    return [
      { ...valueOf(delimiter, text.slice(start + 1, close)), suffix },
      close + 1 + trail.length,
    ];
  });
  const { followedBy, firstFollowedBy = [], otherwise } = delimiter;
  const fitting = readings.find(([, end], index) =>
    [...followedBy, ...(index ? [] : firstFollowedBy)].some((next) => matchAt(next, text, end)),
  );
  return fitting ?? (otherwise === 'to the first closer' ? readings[0] : undefined);
}

/** An unclosed value most likely ends before the next range or attribute. */
function scanUnclosed(text: string, start: number, delimiter: Delimiter, report: Report): Scanned {
  const written = text.slice(start).split(/\s(?:\{\d|[\w-]+=)/, 1)[0]!;
  report(`${quote(written)} is never closed. Add the closing ${delimiter.closer}.`);
  return [valueOf(delimiter, written.slice(1)), start + written.length];
}

export function valueOf({ form }: Delimiter, inner: string): Value {
  if (form === 'regex') return { form, text: inner };
  return { form, text: form === 'braces' ? inner.trim() : unescapeMarkdown(inner) };
}

/** Up to a space, but for those of `1, 3`. */
const WORD = /(?:\S|(?<=\d,) (?=\d))*/y;
/** Where another item starts inside a word: `a.js{2}`, `a.js:line-numbers`. */
const ATTACHED_ITEM = /\{[\d\s,.-]+(?:\}|$)|\{[a-z]+:|:(?:no-)?line-numbers|:[a-z]+=/i;

export function scanWord(text: string, start: number): Scanned {
  const word = matchAt(WORD, text, start)![0];
  const cut = word.slice(1).search(ATTACHED_ITEM);
  const raw = cut < 0 ? word : word.slice(0, cut + 1);
  return [{ form: 'bare', text: unescapeMarkdown(raw) }, start + raw.length];
}
