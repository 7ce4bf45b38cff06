import { quote, type Report } from '../problem.js';
import { unescapeMarkdown } from './escapes.js';
import type { FenceInfo, LineState, MarkKind } from './fence-info.js';
import { looksLikeRanges, parseRanges } from './ranges.js';
import type { Value } from './scan-value.js';

/** Applies one attribute. A flag has no value. */
type Handler = (info: FenceInfo, value: Value | undefined, report: Report) => void;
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

const text =
  (field: FieldOf<string>): Handler =>
  (info, value) => {
    if (value) info[field] = textOf(value);
  };

const flag =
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

const WORD_HANDLERS: Record<string, Handler> = {
  highlight: linesOrWords('highlight', { quotedRanges: true }),
  mark: linesOrWords('highlight'),
  ins: linesOrWords('add'),
  add: linesOrWords('add'),
  del: linesOrWords('remove'),
  rem: linesOrWords('remove'),
  remove: linesOrWords('remove'),
};

/** Every spelling, in lower case without `-` and `_`. */
const HANDLERS = new Map<string, Handler>(
  Object.entries<Handler>({
    ...WORD_HANDLERS,
    title: text('title'),
    filename: text('title'),
    caption: text('caption'),

    lines: (info, value, report) => {
      (booleanOf(value) === undefined ? lines('highlight') : lineNumbers)(info, value, report);
    },
    ln: lines('highlight'),
    hllines: lines('highlight'),
    focus: lines('focus'),
    collapse: lines('collapse'),
    outputlines: lines('output'),

    showlinenumbers: lineNumbers,
    withlinenumbers: lineNumbers,
    linenumbers: lineNumbers,
    numberlines: lineNumbers,
    linenums: lineNumbers,
    linenos: lineNumbers,
    nolinenumbers: flag('lineNumbers', false),
    startlinenumber: firstLine,
    linenostart: firstLine,

    wrap: flag('wrap'),
    hangingindent: wholeNumber('hangingIndent'),
    preserveindent: flag('preserveIndent'),
    copy: flag('copy'),
    directives: flag('directives'),
    frame: text('frame'),
    promptuser: text('promptUser'),
    prompthost: text('promptHost'),

    lang: (info, value) => {
      if (!value?.text || info.language !== 'diff') return;
      info.language = textOf(value).toLowerCase();
      info.diff = info.language !== 'diff';
    },
    diff: flag('diff'),
    file: text('file'),
    tab: text('tab'),
    npm2yarn: flag('npm2yarn'),
    live: flag('live'),
    reactlive: flag('live'),
    widgets: flag('widgets'),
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

export const takesRegex = (key: string): boolean => Object.hasOwn(WORD_HANDLERS, normalise(key));
