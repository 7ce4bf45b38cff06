import { grammarIdOf, PLAIN } from '../languages/catalogue.js';
import { LIMITS } from '../limits.js';
import type { Report } from '../problem.js';
import { AttributeTable, lenient, lines, words, type Handler } from './attributes.js';
import { COLON_FLAG, type Value } from './delimiters.js';
import type { FenceInfo, WordMark } from './fence-info.js';
import { looksLikeRanges } from './ranges.js';
import { readLanguage } from './read-language.js';
import { scanItems, scanPairs, type Item } from './scan.js';

export { infoOf } from './read-language.js';

const ONLY_COLON_FLAG = new RegExp(`^${COLON_FLAG.source}$`, 'i');

/** Reads a fence's info string as it stands in the source, before Markdown unescapes it. */
export function parseInfo(source: string, report: Report, table = new AttributeTable()): FenceInfo {
  if (source.length > LIMITS.infoLength) {
    report(
      'info-too-long',
      `The info string is cut off after ${LIMITS.infoLength} characters. Shorten it.`,
    );
  }
  const [info, rest] = readLanguage(
    source.slice(0, LIMITS.infoLength).replaceAll('\u200b', '').trim(),
  );
  const takesRegex = (key: string): boolean => table.get(key)?.takesRegex === true;
  const items = joinUnquoted(scanItems(rest, takesRegex, report), table);
  const words = leadingWords(items, table);
  const passed = passedOver(items);
  let path: string | undefined;

  for (let index = 0; index < items.length; index++) {
    const item = items[index]!;
    const { key, form, text, afterColon } = item;
    const fitting = (apply: Handler): Handler => (passed.has(item) ? lenient(apply) : apply);
    if (key === undefined && form === 'bare') {
      const argument = isArgument(item, items[index + 1]) ? items[++index] : undefined;
      if (isPath(item, table)) path ??= text;
      else if (index < words.length && isCapitalised(text)) info.meta[text] = true;
      else fitting(table.handlerOf(text))(info, argument, report);
    } else if (key === undefined && form === 'quoted' && afterColon) {
      path = text;
    } else {
      fitting(key ? table.handlerOf(key) : loneValue(table))(info, item, report);
    }
  }
  if (words.length) info.looseWords = words.join(' ');
  info.title ??= path ?? (isTitle(words) && !info.label ? info.looseWords : undefined);
  if (info.language === 'diff') readDiffLanguage(info);
  return info;
}

/** `diff js` is `diff-js`. Otherwise a `diff` is a patch. */
function readDiffLanguage(info: FenceInfo): void {
  const word = info.looseWords ?? '';
  const grammarId = grammarIdOf(word, { aliases: {}, grammars: {} }) ?? PLAIN;
  info.diff = ![PLAIN, 'diff', 'git'].includes(grammarId);
  if (info.diff) info.language = word;
}

function isPath({ text, afterColon }: Item, table: AttributeTable): boolean {
  return !table.get(text) && (afterColon ? !ONLY_COLON_FLAG.test(text) : PATH.test(text));
}

/** `showLineNumbers{5}` gives a first number, while `wrap{5}` is a flag and a range. */
function isArgument(flag: Item, next: Item | undefined): boolean {
  const isAttachedBraces = next?.attached === true && next.form === 'braces' && !next.key;
  return isAttachedBraces && !flag.afterColon && /^showLineNumbers$/i.test(flag.text);
}

/**
 * The items that an earlier release took for part of some word, and so let pass: both halves of
 * `{9}wrap`, the last of `rust,ignore,hl_lines=9`. A slip in one must not fail a `strict` build now.
 */
function passedOver(items: readonly Item[]): Set<Item> {
  const passed = new Set<Item>();
  items.forEach((item, index) => {
    const { form, hasTrail, isJoined } = item;
    const next = items[index + 1];
    const touchesWord = next?.attached && (next.form === 'bare' || next.key !== undefined);
    const isBracketed = form === 'braces' || form === 'brackets';
    if (isJoined || (hasTrail && form !== 'regex') || (isBracketed && touchesWord))
      passed.add(item);
    if (!next || next.afterSpace) return;
    // A word ran on to the next space, commas and all.
    const runsOn = form === 'bare' && !next.attached;
    if (runsOn && item.key === undefined) passed.add(item);
    if (runsOn || passed.has(item)) passed.add(next);
  });
  return passed;
}

const PATH = /^[^=]*(?:[^\s/]\/[^\s/]|\.[a-z]\w*$)|^(?:Docker|Make|Gem|Proc)file$/i;
/** Flags that are well known elsewhere, and so name nothing. */
const OTHER_FLAG = /^(?:expandable|switcher|preview|active|hidden|ignore|no[-_].+)$/;

const isCapitalised = (word: string): boolean => /^\p{Lu}\p{Ll}*$/u.test(word);

const isLoose = (item: Item | undefined): item is Item =>
  item?.form === 'bare' && item.key === undefined && !item.attached;

/** Joins again what an author meant as one value, though it has spaces and no quotes. */
function joinUnquoted(items: readonly Item[], table: AttributeTable): Item[] {
  const joined: Item[] = [];
  for (const item of items) {
    const last = joined.at(-1);
    if (last?.form === 'bare' && isLoose(item) && continues(last, item.text, table)) {
      last.text += ` ${item.text}`;
      last.isJoined = true;
    } else {
      joined.push({ ...item });
    }
  }
  return joined;
}

function continues(
  { key = '', text, afterColon }: Item,
  word: string,
  table: AttributeTable,
): boolean {
  if (/^hl_lines$/i.test(key)) return looksLikeRanges(word);
  // `js:title=My first example`; a file name would have ended at the space.
  return afterColon && /^title$/i.test(key) && !PATH.test(text) && !table.get(word);
}

/** The words of `bash Install the tools wrap` that are a name, and no attribute. */
function leadingWords(items: readonly Item[], table: AttributeTable): string[] {
  const end = items.findIndex((item) => !isLoose(item) || item.afterColon || PATH.test(item.text));
  const words = items.slice(0, end < 0 ? undefined : end).map(({ text }) => text);
  // `Wrap Example` is a heading, while `Wrap` and `Wrap example` start with a flag.
  const isHeading = [words[0], words[1]].every((word = '') => isCapitalised(word));
  // `Since v2` was a title before `since` was a flag.
  const isProse = (word: string): boolean =>
    isCapitalised(word) && (isHeading || table.get(word)?.isLenient === true);
  const isSwitch = (word: string): boolean =>
    OTHER_FLAG.test(word) || (table.isFlag(word) && !isProse(word));

  while (words.length && isSwitch(words.at(-1)!)) words.pop();
  return words.every((word) => table.get(word)) || isSwitch(words[0]!) ? [] : words;
}

/** A single word, or several in lower case, may as well be some tool's flags. */
const isTitle = (words: readonly string[]): boolean =>
  words.length > 1 && /^\p{Lu}/u.test(words[0]!);

/** Carries out a value in delimiters that has no key. */
const loneValue =
  (table: AttributeTable): Handler =>
  (info, value, report) => {
    if (value?.form === 'braces') applyBraces(info, value, report, table);
    else if (value?.form === 'brackets') applyBrackets(info, value, report);
    else words('highlight')(info, value, report);
  };

/** JSON, JSX objects and what else is valid for some tool, and no range. */
const FOREIGN_BRACES = /^(?:[.#][a-z]|\{|(["']).*?\1\s*:\s*[^\d\s])/i;

function applyBraces(info: FenceInfo, braces: Value, report: Report, table: AttributeTable): void {
  let followsClass = false;
  const pairs = scanPairs(braces.text, (word) => table.isFlag(word));
  for (const [key, value] of pairs) {
    followsClass ||= !value || key === 'id';
    const handler = table.handlerOf(key);
    (followsClass ? lenient(handler) : handler)(info, value, report);
  }
  if (pairs.length === 0 && !FOREIGN_BRACES.test(braces.text)) {
    lines('highlight')(info, braces, report);
  }
}

function applyBrackets(info: FenceInfo, brackets: Value, report: Report): void {
  // `[1-2]` is a range in reveal.js.
  if (/^\d+(?:[,-] ?\d+)+$/.test(brackets.text)) lines('highlight')(info, brackets, report);
  else if (/^\s*\[.*\],?\s*$/.test(brackets.text))
    info.wordMarks.push(...marksOfSteps(brackets.text));
  else info.label = brackets.text;
}

/** `[step, line, "text"]`, and the column to look from if the line has that text twice. */
const STEP =
  /\[\s*\d+\s*,\s*(\d+)\s*,\s*(["'])(.*?)\2\s*(?:,\s*(\d+)\s*)?\](?=\s*(?:,\s*\[\s*\d|,?\s*$))/g;

/** The words that react.dev's `[[1, 2, "count"], …]` marks, given what its outer brackets hold. */
function marksOfSteps(list: string): WordMark[] {
  return Array.from(list.matchAll(STEP), ([, line, , text, column = 0]) => ({
    kind: 'highlight',
    text: text!.replace(/\\(["'\\])/g, '$1'),
    within: [Number(line), Number(line)],
    fromColumn: Number(column),
    occurrences: [[1, 1]],
  }));
}
