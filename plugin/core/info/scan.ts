import type { Report } from '../problem.js';
import { COLON_ATTRIBUTE } from './delimiters.js';
import { unescapeMarkdown } from './escapes.js';
import { matchAt, scanDelimited, type Scanned, type Value } from './scan-value.js';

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
const KEY = /([a-z_][\w.-]*)(?:\s*=\s*(?=["'{])|\s+=\s+|=)/iy;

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
    const [value, end] =
      (isPath ? undefined : scanDelimited(text, index, report)) ??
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

/** Up to a space, but for those of `1, 3`. */
const WORD = /(?:\S|(?<=\d,) (?=\d))*/y;
/** Where another item starts inside a word: `a.js{2}`, `a.js:line-numbers`. */
const ATTACHED_ITEM = new RegExp(
  String.raw`\{[\d\s,.-]+(?:\}|$)|\{[a-z]+:|${COLON_ATTRIBUTE.source}`,
  'i',
);

function scanWord(text: string, start: number, isCommaList: boolean): Scanned {
  const whole = matchAt(WORD, text, start)![0];
  const word = isCommaList ? whole.split(/,(?=[a-z])/i, 1)[0]! : whole;
  const cut = word.slice(1).search(ATTACHED_ITEM);
  const raw = cut < 0 ? word : word.slice(0, cut + 1);
  return [{ form: 'bare', text: unescapeMarkdown(raw) }, start + raw.length];
}
