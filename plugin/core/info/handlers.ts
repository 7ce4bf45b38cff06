import { asNotices, quote, type Report } from '../problem.js';
import { unescapeMarkdown } from './escapes.js';
import type { FenceInfo, LineState, MarkKind } from './fence-info.js';
import { looksLikeRanges, parseRanges } from './ranges.js';
import type { Value } from './scan-value.js';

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

export const wholeNumber =
  (field: FieldOf<number>): Handler =>
  (info, value, report) => {
    const digits = value ? textOf(value) : '';
    if (/^\d{1,9}$/.test(digits)) info[field] = Number(digits);
    else report(`${quote(digits)} is not a whole number. Write one, such as 5.`);
  };

export const firstLine: Handler = (info, value, report) => {
  wholeNumber('firstLine')(info, value, report);
  info.lineNumbers ??= true;
};

export const lineNumbers: Handler = (info, value, report) => {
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

export const linesOrWords =
  (kind: MarkKind, { quotedRanges = false } = {}): Handler =>
  (info, value, report) => {
    const isText = value?.form === 'quoted' && !(quotedRanges && looksLikeRanges(value.text));
    (isText || value?.form === 'regex' ? words : lines)(kind)(info, value, report);
  };

/** Mintlify's `lines` switches numbers on, while `lines=2` is a range. */
export const numbersOrLines: Handler = (info, value, report) => {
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
