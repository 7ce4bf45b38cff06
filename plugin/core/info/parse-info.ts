import { LIMITS } from '../block/limits.js';
import type { Report } from '../problem.js';
import { booleanOf, handlerOf, lines, takesRegex, textOf, words } from './attributes.js';
import { unescapeMarkdown } from './escapes.js';
import { emptyInfo, type FenceInfo } from './fence-info.js';
import type { Value } from './scan-value.js';
import { scanItems, scanPairs, type Item } from './scan.js';

/** Flags that authors put in the language's place when there is no language. */
const LEADING_FLAG = /^(?:(?:no|show|with)?-?line-?numbers|wrap)$/i;
const PATH = /^[^=]*(?:[^\s/]\/[^\s/]|\.[a-z]\w*$)|^(?:Docker|Make|Gem|Proc)file$/i;

/** Reads a fence's info string as it stands in the source, before Markdown unescapes it. */
export function parseInfo(source: string, report: Report): FenceInfo {
  if (source.length > LIMITS.infoLength) {
    report(`The info string is cut off after ${LIMITS.infoLength} characters. Shorten it.`);
  }
  const [info, rest] = readLanguage(source.slice(0, LIMITS.infoLength).trim());
  const items = scanItems(rest, takesRegex, report);
  let path: string | undefined;

  const apply = (key: string, value: Value | undefined): void => {
    if (key !== '__proto__') info.meta[key] = booleanOf(value) ?? textOf(value!);
    handlerOf(key)?.(info, value, report);
  };

  for (let index = 0; index < items.length; index++) {
    const item = items[index]!;
    const next = items[index + 1];
    if (item.key !== undefined) {
      // `js:title=My first example` has no quotes, and a file name would have ended at the space.
      while (
        item.afterColon &&
        /^title$/i.test(item.key) &&
        isWord(item) &&
        isProse(items[index + 1])
      ) {
        item.text += ` ${items[++index]!.text}`;
      }
      apply(item.key, item);
    } else if (item.form === 'quoted' && item.afterColon) {
      path = item.text;
    } else if (item.form === 'quoted' || item.form === 'regex') {
      words('highlight')(info, item, report);
    } else if (item.form === 'braces') {
      const pairs = scanPairs(item.text);
      for (const pair of pairs) apply(pair.key!, pair);
      if (pairs.length === 0 && !isForeignBraces(item.text)) lines('highlight')(info, item, report);
    } else if (item.form === 'brackets') {
      // `[1-2]` is a range in reveal.js, and `[[1, 2, "x"]]` a list of steps on react.dev.
      if (/^\d+(?:[,-] ?\d+)+$/.test(item.text)) lines('highlight')(info, item, report);
      else if (!/^\[.*\]$/.test(item.text)) info.label = item.text;
    } else if (handlerOf(item.text)) {
      const takesNext = isArgument(item, next);
      apply(item.text, takesNext ? next : undefined);
      if (takesNext) index++;
    } else if (item.afterColon || PATH.test(item.text)) {
      path ??= item.text;
    } else {
      apply(item.text, undefined);
    }
  }
  info.title ??= path;
  if (info.language === 'diff') info.diff = false;
  return info;
}

const isWord = ({ form, text }: Item): boolean => form === 'bare' && !PATH.test(text);

const isProse = (item: Item | undefined): boolean =>
  item?.form === 'bare' && item.key === undefined && !item.attached && !handlerOf(item.text);

/** `showLineNumbers{5}` gives a first number, while `wrap{5}` is a flag and a range. */
function isArgument(flag: Item, next: Item | undefined): boolean {
  const isAttachedBraces = next?.attached === true && next.form === 'braces' && !next.key;
  return isAttachedBraces && !flag.afterColon && /^showLineNumbers$/i.test(flag.text);
}

/** Pandoc's classes and ids, and JSON or JSX objects: valid for some tool, and no range. */
function isForeignBraces(text: string): boolean {
  return /^(?:[.#][a-z]|\{|(["']).*?\1\s*:\s*[^\d\s])/i.test(text);
}

function readLanguage(source: string): [FenceInfo, rest: string] {
  const [, pandocLanguage, pandocRest] =
    /^\{\s*\.?([a-z][\w+#-]*)(?![^\s,}]|\s*[:=])(.*)$/is.exec(source) ?? [];
  if (pandocLanguage) return [infoOf(pandocLanguage), `{${pandocRest}`];

  const word = /^[^\s{[:,="'/]*/.exec(source)![0];
  const rest = source.slice(word.length);
  if (LEADING_FLAG.test(word) || /^\s*=/.test(rest)) return [infoOf(''), source];

  const extension = /^[^\s{:="']*\/[^\s{:="']*\.(\w+)(?![^\s{:])/.exec(source)?.[1];
  if (extension) return [infoOf(extension), source];
  return [infoOf(unescapeMarkdown(word)), rest];
}

/** Also used for the language of `<Code>`, which may be `diff-js` too. */
export function infoOf(writtenLanguage: string): FenceInfo {
  const language = writtenLanguage.toLowerCase() || 'text';
  const inner = /^diff-(.+)/.exec(language)?.[1];
  return inner ? { ...emptyInfo(inner), diff: inner !== 'diff' } : emptyInfo(language);
}
