import type { Report } from '../problem.js';
import {
  closersOf,
  COLON_ATTRIBUTE,
  DELIMITERS,
  matchAt,
  QUOTE,
  scanDelimited,
  valueOf,
  type Scanned,
  type Value,
} from './delimiters.js';
import { DASH, unescapeMarkdown } from './escapes.js';

/** One `key=value` or lone value of an info string. */
export interface Item extends Value {
  key?: string;
  /** Introduced by a colon, as in `js:a.js`. */
  afterColon: boolean;
  /** No space stands before it, as with the braces of `showLineNumbers{5}`. */
  attached: boolean;
  /** White space stands before it, and not only a comma. */
  afterSpace: boolean;
  /** Its value is several words with no quotes. */
  isJoined?: boolean;
}

const SEPARATOR = /[\s,]*/y;
const KEY = new RegExp(
  String.raw`([a-z_](?:[\w.]|${DASH})*)(?:\s*=\s*(?=${QUOTE}|\{)|\s+=\s+|=)`,
  'iy',
);

/** Splits the part of an info string after its language. `takesRegex` tells `ins=/a b/` from a path. */
export function scanItems(
  text: string,
  takesRegex: (key: string) => boolean,
  report: Report,
): Item[] {
  const items: Item[] = [];
  // As in rustdoc and Zola: `rust,ignore,linenos`.
  const isCommaList = text.startsWith(',');
  let index = 0;
  while (index < text.length) {
    const separator = matchAt(SEPARATOR, text, index)![0];
    index += separator.length;
    const afterColon = text[index] === ':';
    if (afterColon) index++;
    if (index >= text.length) break;

    const [assignment = '', key] = matchAt(KEY, text, index) ?? [];
    index += assignment.length;
    const isPath = text[index] === '/' && (key === undefined ? afterColon : !takesRegex(key));
    // In `js The “new” way`, curly quotes are the title's own.
    const isProse = key === undefined && /[^\0-\x7f]/.test(text[index]!) && startsSentence(items);
    const [value, end] =
      (isPath || isProse ? undefined : scanDelimited(text, index, report)) ??
      scanWord(text, index, isCommaList);
    if (key !== undefined || end > index) {
      items.push({
        ...value,
        key,
        afterColon,
        attached: !separator,
        afterSpace: /\s/.test(separator),
      });
    }
    index = end;
  }
  return items;
}

const startsSentence = (items: readonly Item[]): boolean =>
  /^\p{Lu}/u.test(items[0]?.text ?? '') && items.every(({ form, key }) => form === 'bare' && !key);

/** Up to a space, but for those of `1, 3`. */
const WORD = /(?:\S|(?<=\d,)\s(?=\d))*/y;
/** Where another item starts inside a word: `a.js{2}`, `a.js:line-numbers`. */
const ATTACHED_ITEM = new RegExp(
  String.raw`\{(?:[\d\s,.…]|${DASH})+(?:\}|$)|\{[a-z]+:|${COLON_ATTRIBUTE.source}`,
  'i',
);

function scanWord(text: string, start: number, isCommaList: boolean): Scanned {
  const whole = matchAt(WORD, text, start)![0];
  const word = isCommaList ? whole.split(/,(?=[a-z])/i, 1)[0]! : whole;
  const cut = word.slice(1).search(ATTACHED_ITEM);
  const raw = cut < 0 ? word : word.slice(0, cut + 1);
  return [{ form: 'bare', text: unescapeMarkdown(raw) }, start + raw.length];
}

/** A flag has no value. */
type Pair = [key: string, value?: Value];

const PAIR_KEY = /[\s,]*([a-z_][\w-]*)\s*([:=])\s*/iy;
const CLASS_ID_OR_FLAG = /[\s,]*([.#]?)([a-z][\w:.-]*)(?=[\s,]|$)/iy;
const UP_TO_KEY = /.*?(?=[\s,]+[a-z_][\w-]*\s*[:=]|$)/isy;
const UP_TO_KEY_OR_CLASS = /.*?(?=[\s,]+[a-z_][\w-]*\s*[:=]|\s+[.#][a-z]|$)/isy;

/** Reads what stands in `{numberLines: 5}`, `{linenos=true, hl_lines=[2]}` or `{#id .no-copy}`. */
export function scanPairs(text: string, isFlag: (word: string) => boolean): Pair[] {
  const pairs: Pair[] = [];
  for (let index = 0; ;) {
    const [assignment, key, sign] = matchAt(PAIR_KEY, text, index) ?? [];
    if (assignment) {
      const bare = sign === '=' ? UP_TO_KEY_OR_CLASS : UP_TO_KEY;
      const [value, end] = scanValue(text, index + assignment.length, bare);
      pairs.push([key!, value]);
      index = end;
      continue;
    }
    const [written, prefix, name = ''] = matchAt(CLASS_ID_OR_FLAG, text, index) ?? [];
    if (!written || !(prefix || isFlag(name))) return pairs;
    pairs.push(prefix === '#' ? ['id', { form: 'bare', text: name }] : [name]);
    index += written.length;
  }
}

function scanValue(text: string, start: number, bare: RegExp): Scanned {
  const delimiter = DELIMITERS.get(text[start]);
  const [close] = closersOf(text, start);
  if (delimiter && delimiter.form !== 'regex' && close !== undefined) {
    return [valueOf(delimiter, text.slice(start + 1, close)), close + 1];
  }
  const raw = matchAt(bare, text, start)![0];
  return [{ form: 'bare', text: unescapeMarkdown(raw.trim()) }, start + raw.length];
}
