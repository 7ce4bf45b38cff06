import { closersOf } from './closers.js';
import { DELIMITERS } from './delimiters.js';
import { unescapeMarkdown } from './escapes.js';
import { matchAt, valueOf, type Scanned, type Value } from './scan-value.js';

/** A flag has no value. */
export type Pair = [key: string, value?: Value];

const KEY = /[\s,]*([a-z_][\w-]*)\s*([:=])\s*/iy;
const CLASS_ID_OR_FLAG = /[\s,]*([.#]?)([a-z][\w:.-]*)(?=[\s,]|$)/iy;
const UP_TO_KEY = /.*?(?=[\s,]+[a-z_][\w-]*\s*[:=]|$)/isy;
const UP_TO_KEY_OR_CLASS = /.*?(?=[\s,]+[a-z_][\w-]*\s*[:=]|\s+[.#][a-z]|$)/isy;

/** Reads what stands in `{numberLines: 5}`, `{linenos=true, hl_lines=[2]}` or `{#id .no-copy}`. */
export function scanPairs(text: string, isFlag: (word: string) => boolean): Pair[] {
  const pairs: Pair[] = [];
  for (let index = 0; ;) {
    const [assignment, key, sign] = matchAt(KEY, text, index) ?? [];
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
  if (delimiter?.mustClose && close !== undefined) {
    return [valueOf(delimiter, text.slice(start + 1, close)), close + 1];
  }
  const raw = matchAt(bare, text, start)![0];
  return [{ form: 'bare', text: unescapeMarkdown(raw.trim()) }, start + raw.length];
}
