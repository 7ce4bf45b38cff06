import { quote } from '../problem.js';
import { emptyInfo } from './fence-info.js';
import {
  booleanOf,
  firstLine,
  flag,
  lenient,
  lineNumbers,
  lines,
  linesOrWords,
  numbersOrLines,
  text,
  textOf,
  wholeNumber,
  type Handler,
} from './handlers.js';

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
