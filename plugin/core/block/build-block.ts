import { attributeOf } from '../info/attribute-of.js';
import { encodeRuns } from '../view/encode-runs.js';
import type { BlockView, Run } from '../view/types.js';
import { describeLines } from './describe-lines.js';
import type { FenceInfo, LineState } from '../info/fence-info.js';
import { DARK_TEXT, tabColours } from '../languages/tab-colours.js';
import type { Tokenizer } from '../languages/tokenizer.js';
import { exceededLimit } from '../limits.js';
import { readLines } from './read-lines.js';
import { readComments } from './read-comments.js';
import { applyLineMarks } from '../lines/line-marks.js';
import { textOfRuns, type Line } from '../lines/line.js';
import { hasTerminalFrame } from '../lines/terminal.js';
import { markWords } from '../lines/words.js';
import type { Report } from '../problem.js';

export interface BlockInput {
  /** With `\n` line ends, and without the final one. */
  code: string;
  info: FenceInfo;
  /** `undefined` for an unknown language. */
  grammarId: string | undefined;
  /** The site's default. */
  lineNumbers: boolean;
  /** Whether a plain `diff` goes to the tokenizer. Otherwise each changed line is one token. */
  tokenizesPatches?: boolean;
}

export interface BuiltBlock {
  view: BlockView;
  /** The displayed lines; none for a block that is left plain. */
  lines: readonly Line[];
}

const LINE_BREAK: Run = { text: '\n', path: [] };

export const normaliseLineEnds = (code: string): string => code.replace(/\r\n?/g, '\n');

/** Turns a fence into what a page carries for it. Adds its token paths to the page's `paths`. */
export function buildBlock(
  input: BlockInput,
  tokenize: Tokenizer,
  paths: string[],
  report: Report,
): BuiltBlock {
  const { code, info, grammarId } = input;
  const limit = exceededLimit(code);
  if (limit) {
    report(`The block has ${limit}, so it is shown plain. Shorten it, or link to a file.`);
    return buildPlainBlock(input);
  }

  const written = readLines(input, tokenize);
  const { lines, wordMarks } = readComments(written, info, report);
  applyLineMarks(lines, info.lineMarks, written.length, report);
  markWords(lines, [...info.wordMarks, ...wordMarks], code);

  const isPatch = grammarId === 'diff';
  const described = describeLines(lines, isPatch);
  const runs = lines.flatMap((line, index) => (index ? [LINE_BREAK, ...line.runs] : line.runs));
  const text = textOfRuns(runs);

  const isNumbered = info.lineNumbers ?? input.lineNumbers;
  const firstLine = isNumbered ? (info.firstLine ?? 1) : null;
  const frame = buildPlainBlock(input);

  const hasState = (...wanted: LineState[]): boolean =>
    lines.some(({ states }) => wanted.some((state) => states.has(state)));
  const classes = onlyPresent({
    'gatsby-code-terminal': hasTerminalFrame(info, grammarId, code),
    // A patch has its signs in its text.
    'gatsby-code-signs': !isPatch && hasState('add', 'remove', 'error', 'warning'),
    'gatsby-code-focus': hasState('focus'),
    'gatsby-code-wrap': info.wrap,
  });
  return {
    view: {
      ...frame.view,
      ...described.view,
      firstLine: firstLine === 1 ? undefined : firstLine,
      text: text === code ? undefined : text,
      copy: frame.view.copy ?? (described.copy === text ? undefined : described.copy),
      runs: encodeRuns(runs, paths),
      wrap: info.wrap
        ? { hangingIndent: info.hangingIndent ?? 0, preserveIndent: info.preserveIndent ?? true }
        : undefined,
      classes: classes.join(' ') || undefined,
    },
    lines,
  };
}

/** The frame around the code as written, with no work for each line. */
export function buildPlainBlock({ info, grammarId }: BlockInput): BuiltBlock {
  const tab = tabColours(info.language, grammarId);
  const id = attributeOf(info.meta, 'id');
  return {
    view: {
      id: (typeof id === 'string' && id) || undefined,
      language: info.language,
      tab: tab?.[1] === DARK_TEXT ? [tab[0]] : tab,
      title: (info.title ?? info.label) || undefined,
      caption: info.caption || undefined,
      firstLine: null,
      copy: info.copy === false ? false : undefined,
      meta: Object.keys(info.meta).length ? info.meta : undefined,
    },
    lines: [],
  };
}

function onlyPresent<Name extends string>(table: Record<Name, boolean | undefined>): Name[] {
  return (Object.keys(table) as Name[]).filter((name) => table[name]);
}
