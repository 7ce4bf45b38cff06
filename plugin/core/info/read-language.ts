import { unescapeMarkdown, withHyphens } from './escapes.js';
import { emptyInfo, type FenceInfo } from './fence-info.js';

/** Flags that authors put in the language's place when there is no language. */
const LEADING_FLAG =
  /^(?:(?:no|show|with|hide)?-?line-?numbers|number-?lines|nonumbers?|no-?copy|wrap)$/i;
/** `{.python .numberLines}`, `{#id .python}` and `{r, echo=FALSE}` */
const IN_BRACES = /^\{\s*(?:(#[\w:.-]+)\s+(?=\.))?\.?([a-z][\w+#-]*)(?![^\s,}]|\s*[:=])(.*)$/is;

/** Takes the language off the front of an info string. */
export function readLanguage(source: string): [FenceInfo, rest: string] {
  const [, id = '', braced, afterBraced] = IN_BRACES.exec(source) ?? [];
  if (braced && !LEADING_FLAG.test(braced)) {
    return [{ ...infoOf(braced), ...(id && { isLenient: true }) }, `{${id}${afterBraced}`];
  }

  // Rouge, Jekyll's highlighter, takes options as in a URL: `console?prompt=$&lang=sh`.
  const [, named, query = '', others] = /^([\w+#-]+)\?(\w+=\S*)(.*)$/s.exec(source) ?? [];
  if (named) return [infoOf(named), ` ${query.replace(/&(?=\w+=)/g, ' ')}${others}`];

  const word = /^[^\s{[:,="'/]*/.exec(source)![0];
  const rest = source.slice(word.length);
  if (LEADING_FLAG.test(word) || /^\s*=/.test(rest)) return [infoOf(''), source];

  const extension = /^[^\s{:="']*\/[^\s{:="']*\.(\w+)(?![^\s{:])/.exec(source)?.[1];
  if (extension) return [infoOf(extension), source];
  return [infoOf(unescapeMarkdown(word).replace(/^\.(?=\w+$)/, '')), rest];
}

/** Also used for the language of `<Code>`, which may be `diff-js` too. */
export function infoOf(writtenLanguage: string): FenceInfo {
  if (!writtenLanguage) return { ...emptyInfo('text'), hasNoLanguage: true };
  const language = withHyphens(writtenLanguage).toLowerCase();
  const inner = /^diff[-_](.+)/.exec(language)?.[1];
  return inner ? { ...emptyInfo(inner), diff: inner !== 'diff' } : emptyInfo(language);
}
