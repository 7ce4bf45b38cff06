import type { Report } from '../problem.js';
import { closersOf } from './closers.js';
import { DELIMITERS } from './delimiters.js';
import { unescapeMarkdown } from './escapes.js';
import {
  matchAt,
  scanDelimited,
  scanWord,
  valueOf,
  type Scanned,
  type Value,
} from './scan-value.js';

/** One `key=value` or lone value of an info string. */
export interface Item extends Value {
  key?: string;
  /** Introduced by a colon, as in `js:a.js`. */
  afterColon: boolean;
  /** No space stands before it, as with the braces of `showLineNumbers{5}`. */
  attached: boolean;
}

const SEPARATOR = /[\s,]*/y;
const KEY = /([a-z_][\w.-]*)(?:\s*=\s*(?=["'{])|\s+=\s+|=)/iy;

/** Splits the part of an info string after its language. `takesRegex` tells `ins=/a b/` from a path. */
export function scanItems(
  text: string,
  takesRegex: (key: string) => boolean,
  report: Report,
): Item[] {
  const items: Item[] = [];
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
    const [value, end] =
      (isPath ? undefined : scanDelimited(text, index, report)) ?? scanWord(text, index);
    if (key !== undefined || end > index) {
      items.push({ ...value, key, afterColon, attached: !separator });
    }
    index = end;
  }
  return items;
}

const PAIR_KEY = /[\s,]*([a-z_][\w-]*)\s*[:=]\s*/iy;
const UP_TO_NEXT_PAIR = /.*?(?=[\s,]+[a-z_][\w-]*\s*[:=]|$)/isy;

/** Reads `{numberLines: 5}` and `{linenos=true, hl_lines=[2]}`; nothing when there is no key. */
export function scanPairs(text: string): Item[] {
  const items: Item[] = [];
  for (let index = 0, key; (key = matchAt(PAIR_KEY, text, index));) {
    const [value, end] = scanPairValue(text, index + key[0].length);
    items.push({ ...value, key: key[1], afterColon: false, attached: false });
    index = end;
  }
  return items;
}

function scanPairValue(text: string, start: number): Scanned {
  const delimiter = DELIMITERS.get(text[start]);
  const [close] = closersOf(text, start);
  if (delimiter?.mustClose && close !== undefined) {
    return [valueOf(delimiter, text.slice(start + 1, close)), close + 1];
  }
  const raw = matchAt(UP_TO_NEXT_PAIR, text, start)![0];
  return [{ form: 'bare', text: unescapeMarkdown(raw.trim()) }, start + raw.length];
}
