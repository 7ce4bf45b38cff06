import { quote, type Report } from '../problem.js';
import { unescapeMarkdown } from './escapes.js';

/** A value, without its delimiters. */
export interface Value {
  form: 'bare' | 'quoted' | 'braces' | 'brackets' | 'regex';
  text: string;
  /** What follows a regex's closing slash: flags or chosen occurrences. */
  suffix?: string;
}

/** One `key=value` or lone value of an info string. */
export interface Item extends Value {
  key?: string;
  /** Introduced by a colon, as in `js:a.js`. */
  afterColon: boolean;
  /** No space stands before it, as with the braces of `showLineNumbers{5}`. */
  attached: boolean;
}

type Scanned = [value: Value, end: number];

const KEY = /([a-z_][\w.-]*)(?:\s*=\s*(?=["'{])|\s+=\s+|=)/iy;
const BARE = /(?:\S|(?<=\d,) (?=\d))*/y;
/** Where another item starts inside a bare word: `a.js{2}`, `a.js:line-numbers`. */
const ATTACHED_ITEM = /\{[\d\s,.-]+(?:\}|$)|\{[a-z]+:|:(?:no-)?line-numbers|:[a-z]+=/i;
const VALUE_END = /\s|$|\{[\d"'\s]|\{[a-z]+:|:(?:no-)?line-numbers|:[a-z]+=/iy;
const QUOTE_END = /\s|$|\{\d|#[\w-]+(?:\s|$)/y;
const REGEX_END = /\/([gimsu]*|\d[\d,-]*)(?:#[\w-]+)?(?=\s|$)/y;

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

/** Splits the part of an info string after its language. `takesRegex` tells `ins=/a b/` from a path. */
export function scanItems(
  text: string,
  takesRegex: (key: string) => boolean,
  report: Report,
): Item[] {
  const items: Item[] = [];
  let index = 0;
  while (index < text.length) {
    const separator = matchAt(/[\s,]*/y, text, index)![0];
    index += separator.length;
    const afterColon = text[index] === ':';
    if (afterColon) index++;
    if (index >= text.length) break;

    const keyMatch = matchAt(KEY, text, index);
    const key = keyMatch?.[1];
    index += keyMatch?.[0].length ?? 0;
    const mayBeRegex = key === undefined ? !afterColon : takesRegex(key);
    const [value, end] =
      scanDelimited(text, index, report) ??
      (mayBeRegex ? scanRegex(text, index) : undefined) ??
      scanBare(text, index);
    if (key !== undefined || end > index) {
      items.push({ ...value, key, afterColon, attached: !separator });
    }
    index = end;
  }
  return items;
}

/** Reads `{numberLines: 5}` and `{linenos=true, hl_lines=[2]}`; nothing when there is no key. */
export function scanPairs(text: string): Item[] {
  const items: Item[] = [];
  let index = 0;
  for (let key; (key = matchAt(/[\s,]*([a-z_][\w-]*)\s*[:=]\s*/iy, text, index));) {
    index += key[0].length;
    let value: Value;
    const close = /["'{[]/.test(text[index] ?? '') ? findClose(text, index) : -1;
    if (close < 0) {
      const raw = matchAt(/.*?(?=[\s,]+[a-z_][\w-]*\s*[:=]|$)/isy, text, index)![0];
      value = { form: 'bare', text: unescapeMarkdown(raw.trim()) };
      index += raw.length;
    } else {
      value = delimitedValue(text, index, close);
      index = close + 1;
    }
    items.push({ ...value, key: key[1], afterColon: false, attached: false });
  }
  return items;
}

function scanDelimited(text: string, start: number, report: Report): Scanned | undefined {
  const opener = text[start];
  if (opener === '"' || opener === "'") return scanQuoted(text, start, report);
  if (opener !== '{' && opener !== '[') return undefined;

  const close = findClose(text, start);
  if (close >= 0) {
    // `[id].js` and `{mdx.slug}.js` are file names.
    const endsHere = matchAt(VALUE_END, text, close + 1) ?? matchAt(/[,{[]/y, text, close + 1);
    return endsHere ? [delimitedValue(text, start, close), close + 1] : undefined;
  }
  const end = guessEnd(text, start);
  const closer = opener === '{' ? '}' : ']';
  report(`${quote(text.slice(start, end))} is never closed. Add the closing ${closer}.`);
  return [delimitedValue(text, start, end), end];
}

function scanQuoted(text: string, start: number, report: Report): Scanned {
  // Authors leave inner quotes unescaped, so prefer the first quote that ends a word.
  const first = findQuote(text, start, start + 1);
  let close = first;
  while (close >= 0 && !matchAt(QUOTE_END, text, close + 1)) {
    const startsNextItem = close === first && matchAt(/,\s*[\w-]+=|:[a-z-]+=/iy, text, close + 1);
    if (startsNextItem) break;
    close = findQuote(text, start, close + 1);
  }
  if (close < 0) close = first;
  if (close >= 0) {
    const id = matchAt(/#[\w-]+|/y, text, close + 1)![0];
    return [delimitedValue(text, start, close), close + 1 + id.length];
  }
  const end = guessEnd(text, start);
  report(`${quote(text.slice(start, end))} is never closed. Add the closing ${text[start]}.`);
  return [delimitedValue(text, start, end), end];
}

function scanRegex(text: string, start: number): Scanned | undefined {
  if (text[start] !== '/') return undefined;
  for (let index = start + 1; index < text.length; index++) {
    if (text[index] === '\\') {
      index++;
      continue;
    }
    const end = index > start + 1 ? matchAt(REGEX_END, text, index) : null;
    if (end) {
      const value: Value = { form: 'regex', text: text.slice(start + 1, index), suffix: end[1] };
      return [value, index + end[0].length];
    }
  }
  return undefined;
}

function scanBare(text: string, start: number): Scanned {
  const word = matchAt(BARE, text, start)![0];
  const cut = word.slice(1).search(ATTACHED_ITEM);
  const raw = cut < 0 ? word : word.slice(0, cut + 1);
  return [{ form: 'bare', text: unescapeMarkdown(raw) }, start + raw.length];
}

function delimitedValue(text: string, start: number, end: number): Value {
  const inner = text.slice(start + 1, end);
  if (text[start] === '{') return { form: 'braces', text: inner.trim() };
  return { form: text[start] === '[' ? 'brackets' : 'quoted', text: unescapeMarkdown(inner) };
}

/** An unclosed value most likely ends before the next range or attribute. */
function guessEnd(text: string, start: number): number {
  const next = text.slice(start).search(/\s(?:\{\d|[\w-]+=)/);
  return next < 0 ? text.length : start + next;
}

function findQuote(text: string, opener: number, from: number): number {
  for (let index = from; index < text.length; index++) {
    if (text[index] === '\\') index++;
    else if (text[index] === text[opener]) return index;
  }
  return -1;
}

/** The index of the quote, brace or bracket that closes the one at `start`, or -1. */
function findClose(text: string, start: number): number {
  const opener = text[start];
  if (opener !== '{' && opener !== '[') return findQuote(text, start, start + 1);
  const closer = opener === '{' ? '}' : ']';
  let depth = 0;
  for (let index = start; index < text.length; index++) {
    const character = text[index];
    const opensQuote = (character === '"' || character === "'") && !/\w/.test(text[index - 1]!);
    if (opensQuote) index = Math.max(index, findQuote(text, index, index + 1));
    else if (character === opener) depth++;
    else if (character === closer && --depth === 0) return index;
  }
  return -1;
}
