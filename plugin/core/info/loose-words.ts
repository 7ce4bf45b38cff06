import { handlerOf, isFlag } from './attributes.js';
import { looksLikeRanges } from './ranges.js';
import type { Item } from './scan.js';

export const PATH = /^[^=]*(?:[^\s/]\/[^\s/]|\.[a-z]\w*$)|^(?:Docker|Make|Gem|Proc)file$/i;
/** Flags that are well known elsewhere, and so name nothing. */
const OTHER_FLAG = /^(?:twoslash|expandable|switcher|preview|active|hidden|ignore|no[-_].+)$/;

export const isCapitalised = (word: string): boolean => /^\p{Lu}\p{Ll}*$/u.test(word);

const isLoose = (item: Item | undefined): item is Item =>
  item?.form === 'bare' && item.key === undefined && !item.attached;

/** Joins again what an author meant as one value, though it has spaces and no quotes. */
export function joinUnquoted(items: readonly Item[]): Item[] {
  const joined: Item[] = [];
  for (const item of items) {
    const last = joined.at(-1);
    if (last?.form === 'bare' && isLoose(item) && continues(last, item.text)) {
      last.text += ` ${item.text}`;
      last.isJoined = true;
    } else {
      joined.push({ ...item });
    }
  }
  return joined;
}

function continues({ key = '', text, afterColon }: Item, word: string): boolean {
  if (key === 'hl_lines') return looksLikeRanges(word);
  // `js:title=My first example`; a file name would have ended at the space.
  return afterColon && /^title$/i.test(key) && !PATH.test(text) && !handlerOf(word);
}

/** The words of `bash Install the tools wrap` that are a name, and no attribute. */
export function leadingWords(items: readonly Item[]): string[] {
  const end = items.findIndex((item) => !isLoose(item) || item.afterColon || PATH.test(item.text));
  const words = items.slice(0, end < 0 ? undefined : end).map(({ text }) => text);
  // `Wrap Example` is a heading, while `Wrap` and `Wrap example` start with a flag.
  const isHeading = [words[0], words[1]].every((word = '') => isCapitalised(word));
  const isSwitch = (word: string): boolean =>
    OTHER_FLAG.test(word) || (isFlag(word) && !(isHeading && isCapitalised(word)));

  while (words.length && isSwitch(words.at(-1)!)) words.pop();
  return words.every(handlerOf) || isSwitch(words[0]!) ? [] : words;
}

/** A single word, or several in lower case, may as well be some tool's flags. */
export const isTitle = (words: readonly string[]): boolean =>
  words.length > 1 && /^\p{Lu}/u.test(words[0]!);
