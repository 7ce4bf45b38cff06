import { quote, type Report } from '../problem.js';
import { unescapeMarkdown } from './escapes.js';

interface Delimiter {
  form: 'quoted' | 'braces' | 'brackets' | 'regex';
  /** Any of these characters closes it. */
  closer: string;
  /** Whether pairs nest. If not, the value may close at any closer that no backslash escapes. */
  nests: boolean;
  /** What may trail the closer and still belong to the value: flags, occurrences, an `#id`. */
  suffix?: RegExp;
  /** A closer ends the value when one of these comes next. */
  followedBy: RegExp[];
  /** How to read the value when no closer has such a follower. */
  otherwise: 'to the first closer' | 'as a word';
  /** Whether an opener with no closer at all is a slip, or just the start of a word. */
  mustClose: boolean;
}

const SPACE = /\s|$/y;
const RANGE = /\{\d/y;
const WHOLE_RANGE = /\{\d[\d,-]*\}(?:\s|$)/y;
/** `{1,2}wrap`, but not the file `{1}a.js`. */
const WORD_AFTER_RANGE = /(?<=\d\})[a-z][\w-]*(?:[=\s]|$)/iy;
const COMMA_ATTRIBUTE = /,\s*[\w-]+=/y;
/** The switches of VitePress and VuePress, which stand where a file name could: `js:v-pre`. */
export const COLON_FLAG = /(?:no-)?(?:line-numbers|collapsed-lines|v-pre|whitespace(?![\w.-]))/;
export const COLON_ATTRIBUTE = new RegExp(`:(?:${COLON_FLAG.source}|[a-z-]+=)`, 'iy');

/** Authors leave inner quotes unescaped, as in `"f("a")"`. */
const QUOTES: Omit<Delimiter, 'closer'> = {
  form: 'quoted',
  nests: false,
  suffix: /(\d+(?:[,-]\d+)*)?(?:#[\w-]+)?/y,
  followedBy: [SPACE, RANGE, COMMA_ATTRIBUTE, COLON_ATTRIBUTE],
  otherwise: 'to the first closer',
  mustClose: true,
};

/** `[id].js` and `{mdx.slug}.js` are file names. */
const BRACKETS: Omit<Delimiter, 'form' | 'closer'> = {
  nests: true,
  followedBy: [SPACE, /[,{[]/y, WORD_AFTER_RANGE, COLON_ATTRIBUTE],
  otherwise: 'as a word',
  mustClose: true,
};

/** `/etc/app.js` is a path. */
const SLASHES: Omit<Delimiter, 'closer'> = {
  form: 'regex',
  nests: false,
  suffix: /(\d[\d,-]*|[gimsu]*)(?:#[\w-]+)?/y,
  followedBy: [SPACE, WHOLE_RANGE],
  otherwise: 'as a word',
  mustClose: false,
};

/** A word processor's quotes, which it may turn either way. One that never closes is an apostrophe. */
const curlyQuotes = (curly: string, straight: string): [string, Delimiter][] =>
  Array.from(curly, (opener) => [
    opener,
    { ...QUOTES, closer: curly + straight, mustClose: false },
  ]);

/** A character class of every quote. */
export const QUOTE = `["'“”„«»‘’‚]`;

/** Every way to enclose a value, by its opener. */
export const DELIMITERS = new Map<string | undefined, Delimiter>([
  ['"', { ...QUOTES, closer: '"' }],
  ["'", { ...QUOTES, closer: "'" }],
  ...curlyQuotes('“”„«»', '"'),
  ...curlyQuotes('‘’‚', "'"),
  ['{', { ...BRACKETS, form: 'braces', closer: '}', suffix: /(?:#[\w-]+)?/y }],
  ['[', { ...BRACKETS, form: 'brackets', closer: ']' }],
  ['/', { ...SLASHES, closer: '/' }],
]);

/** Each index at which the delimiter that opens at `start` could close, nearest first. */
export function closersOf(text: string, start: number): number[] {
  const delimiter = DELIMITERS.get(text[start]);
  if (!delimiter) return [];
  if (delimiter.nests) return balancingCloser(text, start, delimiter.closer);

  const closers: number[] = [];
  for (let index = start + 1; index < text.length; index++) {
    if (text[index] === '\\') index++;
    else if (delimiter.closer.includes(text[index]!)) closers.push(index);
  }
  // An editor may have curled only the closing quote.
  const curly = text.indexOf('”', start);
  if (closers.length === 0 && text[start] === '"' && curly >= 0) return [curly];
  // As in JavaScript, `//` is no regex.
  return delimiter.form === 'regex' ? closers.filter((index) => index > start + 1) : closers;
}

function balancingCloser(text: string, start: number, closer: string): [number] | [] {
  let depth = 0;
  for (let index = start; index < text.length; index++) {
    const character = text[index];
    // After a letter, a quote is an apostrophe.
    const opensQuote = DELIMITERS.get(character)?.form === 'quoted' && !/\w/.test(text[index - 1]!);
    if (opensQuote) index = closersOf(text, index)[0] ?? index;
    else if (character === text[start]) depth++;
    else if (character === closer && --depth === 0) return [index];
  }
  return [];
}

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
  report(
    'unclosed-value',
    `${quote(written)} is never closed. Add the closing ${delimiter.closer}.`,
  );
  return [valueOf(delimiter, written.slice(1)), start + written.length];
}

export function valueOf({ form }: Delimiter, inner: string): Value {
  if (form === 'regex') return { form, text: inner };
  return { form, text: form === 'braces' ? inner.trim() : unescapeMarkdown(inner) };
}
