import type { FenceInfo, LineState, WordMark } from './info/fence-info.js';
import { attributeOf } from './info/meta.js';
import { DARK_TEXT, tabColours } from './languages/tab-colours.js';
import type { Tokenizer } from './languages/tokenizer.js';
import { exceededLimit } from './limits.js';
import { diffLines, patchLines } from './lines/diff.js';
import { magicWords } from './lines/comment-rules.js';
import { applyDirectives, hasDirectiveSign } from './lines/directives.js';
import { createLine, textOfRuns, type Line } from './lines/line.js';
import { applyMagicComments } from './lines/magic-comments.js';
import { applyLineMarks, markWords } from './lines/marks.js';
import { hasTerminalFrame, sessionLines } from './lines/session.js';
import { type Report } from './problem.js';
import { encodeRuns } from './view/encode-runs.js';
import type { BlockView, Run } from './view/types.js';

export interface BlockInput {
  /** With `\n` line ends, and without the final one. */
  code: string;
  info: FenceInfo;
  /** `undefined` for an unknown language. */
  grammarId: string | undefined;
  /** The site's, which `buildWithFeatures` resolves. */
  aliases?: Readonly<Record<string, string>>;
  /** The site's default. */
  lineNumbers: boolean;
  /** Whether a plain `diff` goes to the tokenizer. Otherwise each changed line is one token. */
  tokenizesPatches?: boolean;
  /** Finds comments and strings in place of the tokenizer, so that all highlighters agree on them. */
  tokenizeSyntax?: Tokenizer;
  /** Gives the displayed lines further states and marks, in place. */
  markLines?: (lines: readonly Line[]) => void;
}

export interface BuiltBlock {
  view: BlockView;
  /** The displayed lines; none for a block that is left plain. */
  lines: readonly Line[];
  /** The lines that a directive hides. */
  hidden?: readonly Line[];
}

const LINE_BREAK: Run = { text: '\n', path: [] };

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
    report(
      'block-too-large',
      `The block has ${limit}, so it is shown plain. Shorten it, or link to a file.`,
    );
    return buildPlainBlock(input);
  }

  const written = readLines(input, tokenize);
  noteSyntax(written, input);
  const { lines, hidden, wordMarks } = readComments(withoutTitle(written, info), info, report);
  applyLineMarks(lines, info.lineMarks, written.length, report);
  input.markLines?.(lines);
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
      wrap: info.wrap || undefined,
      isLive: (described.view.rangeLabels && info.live) || undefined,
      classes: classes.join(' ') || undefined,
    },
    lines,
    hidden,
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
      sourceUrl: info.sourceUrl,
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

/** One line for each that was written, with its tokens, its diff sign or its prompt. */
function readLines(input: BlockInput, tokenize: Tokenizer): Line[] {
  const { code, info, grammarId } = input;
  if (grammarId === 'diff') return patchLines(code, input.tokenizesPatches ? tokenize : undefined);

  return info.diff
    ? diffLines(code, tokenize)
    : (sessionLines(input, tokenize) ??
        tokenize(code).map((runs, index) => createLine(runs, index)));
}

/** Leaves out the comment that became the title, and the blank lines that set it off. */
function withoutTitle(lines: Line[], { titleComment }: FenceInfo): Line[] {
  if (!titleComment) return lines;
  const texts = lines.map(({ runs }) => textOfRuns(runs).trim());
  const firstOfCode = texts.findIndex((text, index) => index > 0 && text);
  // Twoslash may have cut the comment already, or all of the code.
  return texts[0] === titleComment && firstOfCode > 0 ? lines.slice(firstOfCode) : lines;
}

const FENCE = /^[ \t>]*(?:```|~~~(?:\w|$))/m;

/** Tells the lines how to find their comments, where their own runs do not say. */
function noteSyntax(lines: readonly Line[], input: BlockInput): void {
  const { code, info, grammarId, tokenizeSyntax } = input;
  const syntax =
    tokenizeSyntax && mayHaveDirectives(code, info) ? readLines(input, tokenizeSyntax) : [];
  // Markdown's grammar knows which lines are in the fence that it quotes.
  const quotesFence = !/^(?:markdown|mdx)$/.test(grammarId ?? '') && FENCE.test(code);
  lines.forEach((line, index) => {
    line.quotesFence = quotesFence;
    // A patch must apply as written, so all of it counts as a string.
    line.syntax =
      grammarId === 'diff'
        ? [{ text: textOfRuns(line.runs), path: ['string'] }]
        : syntax[index]?.runs;
  });
}

/** A quick test of whether comments may change a block's text. */
export const mayHaveDirectives = (
  code: string,
  { comments = {}, titleComment }: FenceInfo,
): boolean =>
  titleComment !== undefined ||
  hasDirectiveSign(code) ||
  magicWords(comments.magic).some((word) => code.includes(word)) ||
  (comments.notations ?? []).some(({ pattern }) => pattern.test(code));

/** Carries out all that comments ask for. Gives the lines that remain, and the words to mark. */
function readComments(
  written: Line[],
  { directives, comments: { magic, notations = [] } = {} }: FenceInfo,
  report: Report,
): { lines: Line[]; hidden?: Line[]; wordMarks: WordMark[] } {
  if (directives === false) return { lines: written, wordMarks: [] };
  const lines = magic?.length ? applyMagicComments(written, magic, report) : written;
  for (const { read } of notations) for (const line of lines) read(line, report);
  return applyDirectives(lines, report);
}

const CLASS_OF_STATE: Partial<Record<LineState, string>> = {
  highlight: 'highlight-line',
  add: 'diff-line-add',
  remove: 'diff-line-sub',
  focus: 'focus-line',
  error: 'error-line',
  warning: 'warning-line',
  output: 'output-line',
};

const NOT_COPIED: LineState[] = ['remove', 'output', 'header'];

type LineFields = Pick<BlockView, 'lineClasses' | 'rangeLabels' | 'prompts' | 'collapsed'>;

/** The view's fields for single lines, and the text for Copy. */
function describeLines(
  lines: readonly Line[],
  isPatch: boolean,
): { view: LineFields; copy: string } {
  const view: LineFields = {};
  const notesByName: Record<string, Record<number, unknown>> = {};
  lines.forEach(({ states, label, prompt, notes = {}, classes: own = [] }, index) => {
    const classes = Array.from(states).flatMap((state) => CLASS_OF_STATE[state] ?? []);
    classes.push(...own);
    if (classes.length) (view.lineClasses ??= {})[index] = Array.from(new Set(classes)).join(' ');
    for (const [name, note] of Object.entries(notes)) (notesByName[name] ??= {})[index] = note;
    if (label) (view.rangeLabels ??= {})[index] = label;
    if (prompt) (view.prompts ??= {})[index] = prompt;
    if (states.has('collapse')) {
      const last = (view.collapsed ??= []).at(-1);
      if (last?.[1] === index - 1) last[1] = index;
      else view.collapsed.push([index, index]);
    }
  });

  const copied = lines.filter(({ states }) => !NOT_COPIED.some((state) => states.has(state)));
  const copy = (isPatch ? lines : copied).map((line) => textOfRuns(line.runs)).join('\n');
  return { view: { ...view, ...notesByName }, copy };
}
