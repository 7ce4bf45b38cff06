import { LIMITS } from '../block/limits.js';
import type { Report } from '../problem.js';
import { handlerOf, takesRegex } from './attributes.js';
import { COLON_FLAG } from './delimiters.js';
import type { FenceInfo } from './fence-info.js';
import { lenient } from './handlers.js';
import { attribute, loneValue } from './lone-values.js';
import { isCapitalised, isTitle, joinUnquoted, leadingWords, PATH } from './loose-words.js';
import { readLanguage } from './read-language.js';
import { scanItems, type Item } from './scan.js';

export { infoOf } from './read-language.js';

const ONLY_COLON_FLAG = new RegExp(`^${COLON_FLAG.source}$`, 'i');

/** Reads a fence's info string as it stands in the source, before Markdown unescapes it. */
export function parseInfo(source: string, report: Report): FenceInfo {
  if (source.length > LIMITS.infoLength) {
    report(`The info string is cut off after ${LIMITS.infoLength} characters. Shorten it.`);
  }
  const [info, rest] = readLanguage(source.slice(0, LIMITS.infoLength).trim());
  const items = joinUnquoted(scanItems(rest, takesRegex, report));
  const words = leadingWords(items);
  let path: string | undefined;

  for (let index = 0; index < items.length; index++) {
    const item = items[index]!;
    const { key, form, text, afterColon } = item;
    if (key === undefined && form === 'bare') {
      const argument = isArgument(item, items[index + 1]) ? items[++index] : undefined;
      if (isPath(item)) path ??= text;
      else if (index < words.length && isCapitalised(text)) info.meta[text] = true;
      else attribute(text)(info, argument, report);
    } else if (key === undefined && form === 'quoted' && afterColon) {
      path = text;
    } else {
      const apply = key ? attribute(key) : loneValue;
      (wasPassedOver(item, items[index + 1]) ? lenient(apply) : apply)(info, item, report);
    }
  }
  if (words.length) info.looseWords = words.join(' ');
  info.title ??= path ?? (isTitle(words) && !info.label ? info.looseWords : undefined);
  if (info.language === 'diff') info.diff = false;
  return info;
}

/** Version 0.1 took `{9}#id`, `{9}wrap` and `{9}:line-numbers` for words, and so found no fault in them. */
function wasPassedOver({ form, hasTrail }: Item, next: Item | undefined): boolean {
  if (hasTrail) return form !== 'regex';
  const touchesWord = next?.attached === true && (next.form === 'bare' || next.key !== undefined);
  return touchesWord && (form === 'braces' || form === 'brackets');
}

function isPath({ text, afterColon }: Item): boolean {
  return !handlerOf(text) && (afterColon ? !ONLY_COLON_FLAG.test(text) : PATH.test(text));
}

/** `showLineNumbers{5}` gives a first number, while `wrap{5}` is a flag and a range. */
function isArgument(flag: Item, next: Item | undefined): boolean {
  const isAttachedBraces = next?.attached === true && next.form === 'braces' && !next.key;
  return isAttachedBraces && !flag.afterColon && /^showLineNumbers$/i.test(flag.text);
}
