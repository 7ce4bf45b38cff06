import type { CommentRules } from '../lines/comment-rules.js';
import type { Range } from './ranges.js';

export type MarkKind = 'highlight' | 'add' | 'remove';
export type LineState = MarkKind | 'focus' | 'error' | 'warning' | 'output' | 'collapse' | 'header';

export interface LineMark {
  state: LineState;
  ranges: Range[];
  label?: string;
  /** Running past the end of the block is only a notice. */
  isLenient?: boolean;
  /** From the site's defaults, which may well run past the end of a short block. */
  isDefault?: boolean;
}

export interface WordMark {
  kind: MarkKind;
  /** Plain text, or a regular expression as it stands in the source. */
  text: string;
  regex?: { flags: string };
  /** Which matches count, from 1; all when absent. */
  occurrences?: Range[];
  /** The lines, as written, to look in; all when absent. */
  within?: Range;
  /** The first column, from 0, at which a match may start. */
  fromColumn?: number;
}

/** What an info string asks for, whichever tool's spelling it used. */
export interface FenceInfo {
  /** As written, in lower case: `js` for `diff-js`, `text` for none. */
  language: string;
  /** The fence names no language, not even `text`. */
  hasNoLanguage?: boolean;
  /** Lines start with a diff sign, and are coloured as `language`. */
  diff?: boolean;
  title?: string;
  /** Added by the build: the first line, trimmed, if the title was taken from it. */
  titleComment?: string;
  /** The text of `[label]`: a tab's name inside a group, and otherwise the title. */
  label?: string;
  /** Words after the language that are no attribute, by which Mintlify names a tab. */
  looseWords?: string;
  /** Added by the build, from `src=`. */
  sourceUrl?: string;
  caption?: string;
  lineMarks: LineMark[];
  wordMarks: WordMark[];
  lineNumbers?: boolean;
  firstLine?: number;
  wrap?: boolean;
  copy?: boolean;
  directives?: boolean;
  frame?: string;
  /** Lines that start so are commands. It is empty to turn prompts off. */
  prompt?: string;
  promptUser?: string;
  promptHost?: string;
  file?: string;
  /** Of `file`. */
  encoding?: string;
  tab?: string;
  live?: boolean;
  widgets?: boolean;
  /** What Tab inserts in a live block: a number of spaces, or a tab. */
  indent?: number | 'tab';
  /** An earlier release did not find its language, so whatever is wrong with the block is a notice. */
  isLenient?: boolean;
  /** Added by the build, from the site's options and from what follows the fence. */
  comments?: CommentRules;
  /** Every attribute and flag, known or not, under its key as written. */
  meta: Record<string, string | boolean>;
}

export function emptyInfo(language: string): FenceInfo {
  return { language, lineMarks: [], wordMarks: [], meta: {} };
}
