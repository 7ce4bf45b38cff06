import { asNotices, quote, type Report } from '../problem.js';
import type { FenceMeta } from '../view/types.js';
import type { Value } from './delimiters.js';
import { unescapeMarkdown } from './escapes.js';
import { emptyInfo, type FenceInfo, type LineState, type MarkKind } from './fence-info.js';
import { looksLikeRanges, parseRanges } from './ranges.js';

/** Applies one attribute. A flag has no value. */
export type Handler = (info: FenceInfo, value: Value | undefined, report: Report) => void;
type FieldOf<Type> = {
  [Field in keyof FenceInfo]-?: Required<FenceInfo>[Field] extends Type ? Field : never;
}[keyof FenceInfo];

/** A value's text; `{"a"}` is read as JSX would. */
export function textOf({ form, text }: Value): string {
  return form === 'braces' ? unescapeMarkdown(text.replace(/^(["'])(.*)\1$/s, '$2')) : text;
}

export function booleanOf(value: Value | undefined): boolean | undefined {
  const text = value ? textOf(value).toLowerCase() : 'true';
  return text === 'true' || text === 'false' ? text === 'true' : undefined;
}

export const text =
  (field: FieldOf<string>): Handler =>
  (info, value) => {
    if (value) info[field] = textOf(value);
  };

export const flag =
  (field: FieldOf<boolean>, meaning = true): Handler =>
  (info, value) => {
    info[field] = (booleanOf(value) ?? true) === meaning;
  };

const wholeNumber =
  (field: FieldOf<number>): Handler =>
  (info, value, report) => {
    const digits = value ? textOf(value) : '';
    if (/^\d{1,9}$/.test(digits)) info[field] = Number(digits);
    else report(`${quote(digits)} is not a whole number. Write one, such as 5.`);
  };

const firstLine: Handler = (info, value, report) => {
  wholeNumber('firstLine')(info, value, report);
  info.lineNumbers ??= true;
};

const lineNumbers: Handler = (info, value, report) => {
  // Hugo names a layout here: `linenos=table`.
  const isOn = booleanOf(value) ?? (/^(table|inline)$/.test(value?.text ?? '') || undefined);
  if (isOn === undefined) firstLine(info, value, report);
  else info.lineNumbers = isOn;
};

const LABELLED = /^(["'])(.*)\1\s*:([^:]*)$/s;

export const lines =
  (state: LineState): Handler =>
  (info, value, report) => {
    if (!value || booleanOf(value) !== undefined) return;
    const [, , label, list = value.text] = LABELLED.exec(value.text) ?? [];
    const ranges = parseRanges(list, report);
    info.lineMarks.push({ state, ranges, ...(label && { label: unescapeMarkdown(label) }) });
  };

export const words =
  (kind: MarkKind): Handler =>
  (info, value, report) => {
    if (!value?.text) return;
    const { suffix = '' } = value;
    const choosesOccurrences = /^\d/.test(suffix);
    info.wordMarks.push({
      kind,
      text: value.text,
      ...(value.form === 'regex' && { regex: { flags: choosesOccurrences ? '' : suffix } }),
      ...(choosesOccurrences && { occurrences: parseRanges(suffix, report) }),
    });
  };

const linesOrWords =
  (kind: MarkKind, { quotedRanges = false } = {}): Handler =>
  (info, value, report) => {
    const isText = value?.form === 'quoted' && !(quotedRanges && looksLikeRanges(value.text));
    (isText || value?.form === 'regex' ? words : lines)(kind)(info, value, report);
  };

/** Mintlify's `lines` switches numbers on, while `lines=2` is a range. */
const numbersOrLines: Handler = (info, value, report) => {
  (booleanOf(value) === undefined ? lines('highlight') : lineNumbers)(info, value, report);
};

/** For a spelling that an earlier release passed over, so that a slip must not fail a `strict` build. */
export const lenient =
  (handler: Handler): Handler =>
  (info, value, report) => {
    const known = info.lineMarks.length;
    handler(info, value, asNotices(report));
    for (const mark of info.lineMarks.slice(known)) mark.isLenient = true;
  };

const WORD_HANDLERS: Record<string, Handler> = {
  highlight: linesOrWords('highlight', { quotedRanges: true }),
  mark: linesOrWords('highlight'),
  ins: linesOrWords('add'),
  add: linesOrWords('add'),
  del: linesOrWords('remove'),
  rem: linesOrWords('remove'),
  remove: linesOrWords('remove'),
};

const SWITCH_HANDLERS: Record<string, Handler> = {
  nolinenumbers: flag('lineNumbers', false),
  hidelinenumbers: flag('lineNumbers', false),
  nonumber: flag('lineNumbers', false),
  nonumbers: flag('lineNumbers', false),
  nolines: flag('lineNumbers', false),
  wrap: flag('wrap'),
  wordwrap: flag('wrap'),
  wrapbutton: flag('wrapButton'),
  preserveindent: flag('preserveIndent'),
  copy: flag('copy'),
  codecopy: flag('copy'),
  clipboard: flag('copy'),
  nocopy: flag('copy', false),
  hidecopy: flag('copy', false),
  disablecopy: flag('copy', false),
  directives: flag('directives'),
  diff: flag('diff'),
  usediffsyntax: flag('diff'),
  npm2yarn: flag('npm2yarn'),
  live: flag('live'),
  reactlive: flag('live'),
  widgets: flag('widgets'),
};

/** Every spelling, in lower case without `-` and `_`. */
const HANDLERS = new Map<string, Handler>(
  Object.entries<Handler>({
    ...WORD_HANDLERS,
    ...SWITCH_HANDLERS,
    title: text('title'),
    filename: text('title'),
    filepath: text('title'),
    // Elsewhere than in Zola, `name=` need not be a file's.
    name: (info, value) => {
      if (value && /\.[a-z]\w*$/i.test(textOf(value))) info.title ??= textOf(value);
    },
    caption: text('caption'),

    lines: numbersOrLines,
    codelinenumbers: lenient(numbersOrLines),
    hl: lenient(lines('highlight')),
    highlightlines: lenient(lines('highlight')),
    emphasizelines: lenient(lines('highlight')),
    ln: lines('highlight'),
    hllines: lines('highlight'),
    focus: lines('focus'),
    collapse: lines('collapse'),
    outputlines: lines('output'),

    showlinenumbers: lineNumbers,
    withlinenumbers: lineNumbers,
    linenumbers: lineNumbers,
    numberlines: lineNumbers,
    linenums: (info, value, report) => {
      // MkDocs may give a step after the first number, and takes 0 for none.
      const first = value?.text.replace(/(?<=\d) [\d ]+$/, '');
      if (first === '0') info.lineNumbers = false;
      else lineNumbers(info, value && { ...value, text: first! }, report);
    },
    linenos: lineNumbers,
    startfrom: lenient(firstLine),
    startline: lenient(firstLine),
    startlinenumber: firstLine,
    linenostart: firstLine,

    maxlines: lenient((_info, value, report) => {
      if (/^(?:\d+|false)$/i.test(value ? textOf(value) : '')) return;
      report('`maxLines` has no number. Write a number of lines, such as maxLines=20.');
    }),
    hangingindent: wholeNumber('hangingIndent'),
    frame: text('frame'),
    promptuser: text('promptUser'),
    prompthost: text('promptHost'),

    lang: (info, value) => {
      if (!value?.text || info.language !== 'diff') return;
      info.language = textOf(value).toLowerCase();
      info.diff = info.language !== 'diff';
    },
    file: text('file'),
    encoding: text('encoding'),
    tab: text('tab'),
    indent: (info, value, report) => {
      const size = value ? textOf(value) : '';
      if (/^(?:tab|[1-8])$/.test(size)) info.indent = Number(size) || 'tab';
      else report(`${quote(size)} is not an indent. Write a number from 1 to 8, or tab.`);
    },
    noinline: (info, value) => {
      if (booleanOf(value)) info.live ??= true;
    },
  }),
);

const normalise = (key: string): string => key.toLowerCase().replace(/[-_]/g, '');

export const handlerOf = (key: string): Handler | undefined => HANDLERS.get(normalise(key));

/** Whether a key does anything without a value, as `wrap` does and `file` does not. */
export function isFlag(key: string): boolean {
  const info = emptyInfo('');
  handlerOf(key)?.(info, undefined, () => undefined);
  return Object.keys(info).length > Object.keys(emptyInfo('')).length;
}

export const takesRegex = (key: string): boolean => Object.hasOwn(WORD_HANDLERS, normalise(key));

/** Whether a key is only on or off. `twoslash` has no handler, as the build reads it from `meta`. */
export const isSwitch = (key: string): boolean =>
  Object.hasOwn(SWITCH_HANDLERS, normalise(key)) || key.toLowerCase() === 'twoslash';

/** A message for each switch that is neither true nor false, such as `wrap=no`. */
export const unclearSwitches = (meta: FenceMeta): string[] =>
  Object.entries(meta)
    .filter(([key, value]) => typeof value === 'string' && value !== '' && isSwitch(key))
    .map(([key, value]) => `${quote(`${key}=${value}`)} counts as true. Write true or false.`);
