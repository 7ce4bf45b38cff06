import { LIMITS } from '../limits.js';
import type { Report } from '../problem.js';
import { handlerOf, takesRegex } from './attributes.js';
import { COLON_FLAG } from './delimiters.js';
import type { FenceInfo } from './fence-info.js';
import { lenient, type Handler } from './handlers.js';
import { attribute, loneValue } from './lone-values.js';
import { isCapitalised, isTitle, joinUnquoted, leadingWords, PATH } from './loose-words.js';
import { passedOver } from './passed-over.js';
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
  const passed = passedOver(items);
  let path: string | undefined;

  for (let index = 0; index < items.length; index++) {
    const item = items[index]!;
    const { key, form, text, afterColon } = item;
    const fitting = (apply: Handler): Handler => (passed.has(item) ? lenient(apply) : apply);
    if (key === undefined && form === 'bare') {
      const argument = isArgument(item, items[index + 1]) ? items[++index] : undefined;
      if (isPath(item)) path ??= text;
      else if (index < words.length && isCapitalised(text)) info.meta[text] = true;
      else fitting(attribute(text))(info, argument, report);
    } else if (key === undefined && form === 'quoted' && afterColon) {
      path = text;
    } else {
      fitting(key ? attribute(key) : loneValue)(info, item, report);
    }
  }
  if (words.length) info.looseWords = words.join(' ');
  info.title ??= path ?? (isTitle(words) && !info.label ? info.looseWords : undefined);
  if (info.language === 'diff') info.diff = false;
  return info;
}

function isPath({ text, afterColon }: Item): boolean {
  return !handlerOf(text) && (afterColon ? !ONLY_COLON_FLAG.test(text) : PATH.test(text));
}

/** `showLineNumbers{5}` gives a first number, while `wrap{5}` is a flag and a range. */
function isArgument(flag: Item, next: Item | undefined): boolean {
  const isAttachedBraces = next?.attached === true && next.form === 'braces' && !next.key;
  return isAttachedBraces && !flag.afterColon && /^showLineNumbers$/i.test(flag.text);
}
