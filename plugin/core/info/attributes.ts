import { leniently, quote, type Report } from '../problem.js';
import type { FenceMeta } from '../view/types.js';
import { QUOTE, type Value } from './delimiters.js';
import { unescapeMarkdown } from './escapes.js';
import { emptyInfo, type FenceInfo, type LineState, type MarkKind } from './fence-info.js';
import { normaliseKey } from './meta.js';
import { looksLikeRanges, parseRanges } from './ranges.js';

/** Applies one attribute. A flag has no value. */
export type Handler = (info: FenceInfo, value: Value | undefined, report: Report) => void;
type FieldOf<Type> = {
  [Field in keyof FenceInfo]-?: Required<FenceInfo>[Field] extends Type ? Field : never;
}[keyof FenceInfo];

const QUOTED = new RegExp(`^${QUOTE}(.*)${QUOTE}$`, 's');

/** A value's text; `{"a"}` is read as JSX would. */
export function textOf({ form, text }: Value): string {
  return form === 'braces' ? unescapeMarkdown(text.replace(QUOTED, '$1')) : text;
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
    else report('bad-value', `${quote(digits)} is not a whole number. Write one, such as 5.`);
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

const LABELLED = new RegExp(String.raw`^${QUOTE}(.*)${QUOTE}\s*:([^:]*)$`, 's');

export const lines =
  (state: LineState): Handler =>
  (info, value, report) => {
    if (!value || booleanOf(value) !== undefined) return;
    const [, label, list = value.text] = LABELLED.exec(value.text) ?? [];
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

/** Makes notices of an attribute's faults, those of its ranges included. */
export const lenient =
  (handler: Handler): Handler =>
  (info, value, report) => {
    const known = info.lineMarks.length;
    handler(info, value, leniently(report));
    for (const mark of info.lineMarks.slice(known)) mark.isLenient = true;
  };

const fileName: Handler = (info, value) => {
  // Outside Zola, `name=` need not be a file's.
  if (value && /\.[a-z]\w*$/i.test(textOf(value))) info.title ??= textOf(value);
};

const mkDocsNumbers: Handler = (info, value, report) => {
  // MkDocs may give a step after the first number, and takes 0 for none.
  const first = value?.text.replace(/(?<=\d) [\d ]+$/, '');
  if (first === '0') info.lineNumbers = false;
  else lineNumbers(info, value && { ...value, text: first! }, report);
};

const diffLanguage: Handler = (info, value) => {
  if (!value?.text || info.language !== 'diff') return;
  info.language = textOf(value).toLowerCase();
  info.diff = info.language !== 'diff';
};

const indent: Handler = (info, value, report) => {
  const size = value ? textOf(value) : '';
  if (/^(?:tab|[1-8])$/.test(size)) info.indent = Number(size) || 'tab';
  else report('bad-value', `${quote(size)} is not an indent. Write a number from 1 to 8, or tab.`);
};

const noInline: Handler = (info, value) => {
  if (booleanOf(value)) info.live ??= true;
};

export interface Attribute {
  /** Its spellings, with spaces between them. Letter case, `-` and `_` do not count. */
  names: string;
  /** Absent for one that is only read from `meta`, with `attributeOf`. */
  read?: Handler;
  /** Says what is wrong with a value in `meta`, and how to mend it. */
  faultOf?: (value: string | boolean) => string | undefined;
  /** It is on or off. A value such as `no` counts as on, with a notice. */
  isSwitch?: boolean;
  /** A switch that is on anyway, so that its name alone is an ordinary word. */
  needsValue?: boolean;
  /** What a switch takes besides, as `showLineNumbers=5` does. */
  otherValues?: RegExp;
  /** A value that starts with `/` is a regular expression, and no path. */
  takesRegex?: boolean;
  /** It cannot go with `live` or `diff`. Whichever the fence asks for overrules the other's default. */
  isForStaticCode?: boolean;
  /** A release ignored these spellings, so their faults are notices and fail no `strict` build. */
  isLenient?: boolean;
}

/** The attributes that every block has. A feature declares its own. */
const ATTRIBUTES: Attribute[] = [
  { names: 'title fileName filePath', read: text('title') },
  { names: 'name', read: fileName },
  { names: 'caption', read: text('caption') },
  { names: 'tab', read: text('tab') },
  { names: 'frame', read: text('frame') },

  { names: 'highlight', read: linesOrWords('highlight', { quotedRanges: true }), takesRegex: true },
  { names: 'mark', read: linesOrWords('highlight'), takesRegex: true },
  { names: 'ins add', read: linesOrWords('add'), takesRegex: true },
  { names: 'del rem remove', read: linesOrWords('remove'), takesRegex: true },
  { names: 'ln hlLines', read: lines('highlight') },
  {
    names: 'hl highlightLines lineHighlight emphasizeLines',
    read: lines('highlight'),
    isLenient: true,
  },
  { names: 'focus', read: lines('focus') },
  { names: 'collapse', read: lines('collapse') },
  { names: 'directives', read: flag('directives'), isSwitch: true },
  { names: 'diff useDiffSyntax', read: flag('diff'), isSwitch: true },
  { names: 'lang', read: diffLanguage },

  { names: 'lines', read: numbersOrLines, isSwitch: true, otherValues: /^[^a-z]/i },
  { names: 'codeLineNumbers', read: numbersOrLines, isLenient: true },
  {
    names: 'showLineNumbers withLineNumbers lineNumbers numberLines linenos',
    read: lineNumbers,
    isSwitch: true,
    otherValues: /^[^a-z]|^(?:table|inline)$/i,
  },
  { names: 'linenums', read: mkDocsNumbers },
  { names: 'startLineNumber linenoStart', read: firstLine },
  { names: 'startFrom startLine', read: firstLine, isLenient: true },
  {
    names: 'noLineNumbers hideLineNumbers noNumber noNumbers noLines',
    read: flag('lineNumbers', false),
    isSwitch: true,
  },

  { names: 'wrap wordWrap', read: flag('wrap'), isSwitch: true },
  { names: 'copy copyable codeCopy clipboard', read: flag('copy'), isSwitch: true },
  { names: 'noCopy hideCopy disableCopy', read: flag('copy', false), isSwitch: true },

  { names: 'outputLines', read: lines('output') },
  { names: 'prompt', read: text('prompt') },
  { names: 'promptUser', read: text('promptUser') },
  { names: 'promptHost', read: text('promptHost') },

  { names: 'file', read: text('file') },
  { names: 'encoding', read: text('encoding') },
  { names: 'variables', isSwitch: true, needsValue: true },

  { names: 'live reactLive', read: flag('live'), isSwitch: true },
  { names: 'noInline', read: noInline, isSwitch: true },
  { names: 'prerender', isSwitch: true, needsValue: true },
  { names: 'runHidden', isSwitch: true },
  { names: 'widgets', read: flag('widgets'), isSwitch: true },
  { names: 'indent', read: indent },
];

/** Finds attributes by any of their spellings. */
export class AttributeTable {
  private readonly rows: Map<string, Attribute>;

  constructor(ofFeatures: readonly Attribute[] = []) {
    this.rows = new Map(
      [...ATTRIBUTES, ...ofFeatures].flatMap((row) =>
        row.names.split(' ').map((name) => [normaliseKey(name), row]),
      ),
    );
  }

  get(key: string): Attribute | undefined {
    return this.rows.get(normaliseKey(key));
  }

  names(): string[] {
    return Array.from(new Set(this.rows.values())).flatMap(({ names }) => names.split(' '));
  }

  /** Keeps an attribute in `meta`, and carries it out if it is known. */
  handlerOf(key: string): Handler {
    const { read, faultOf, isLenient } = this.get(key) ?? {};
    return (info, value, report) => {
      const written = booleanOf(value) ?? textOf(value!);
      if (key !== '__proto__') info.meta[key] = written;
      const meant = this.isUnclear(key, written) ? undefined : value;
      if (read) (isLenient ? lenient(read) : read)(info, meant, report);
      const fault = faultOf?.(written);
      if (fault) report('bad-value', fault, undefined, isLenient);
    };
  }

  /** Whether a key does anything without a value, as `wrap` does and `file` does not. */
  isFlag(key: string): boolean {
    const { read, isSwitch = false, needsValue } = this.get(key) ?? {};
    const info = emptyInfo('');
    read?.(info, undefined, () => undefined);
    return (
      (isSwitch && !needsValue) || Object.keys(info).length > Object.keys(emptyInfo('')).length
    );
  }

  /** A message for each switch that is neither true nor false, such as `wrap=no`. */
  unclearSwitches(meta: FenceMeta): string[] {
    return Object.entries(meta)
      .filter(([key, value]) => this.isUnclear(key, value))
      .map(([key, value]) => `${quote(`${key}=${value}`)} counts as true. Write true or false.`);
  }

  private isUnclear(key: string, value: FenceMeta[string]): boolean {
    const { isSwitch = false, otherValues } = this.get(key) ?? {};
    return isSwitch && typeof value === 'string' && value !== '' && !otherValues?.test(value);
  }
}
