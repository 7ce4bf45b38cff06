import { quote, type Report } from '../problem.js';
import { closersOf } from './closers.js';
import { DELIMITERS, type Delimiter } from './delimiters.js';
import { unescapeMarkdown } from './escapes.js';

/** A value, without its delimiters. */
export interface Value {
  form: Delimiter['form'] | 'bare';
  text: string;
  /** What follows the closer: a regex's flags, or chosen occurrences. */
  suffix?: string;
  /** Whether a suffix or an `#id` follows the closer. */
  hasTrail?: boolean;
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
    const value = valueOf(delimiter, text.slice(start + 1, close));
    const [trail = '', suffix] =
      (delimiter.suffix && matchAt(delimiter.suffix, text, close + 1)) ?? [];
    return [{ ...value, suffix, hasTrail: trail !== '' }, close + 1 + trail.length];
  });
  const { followedBy, otherwise } = delimiter;
  const fitting = readings.find(([, end]) => followedBy.some((next) => matchAt(next, text, end)));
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
