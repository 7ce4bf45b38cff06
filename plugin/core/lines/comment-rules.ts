import type { Report } from '../problem.js';
import type { Line } from './line.js';

/** Comments that give lines a class, as in Docusaurus. Each stands alone on its line. */
export interface MagicComment {
  className: string;
  /** Marks the next line. */
  line?: string;
  /** Marks the lines between the two. */
  block?: { start: string; end: string };
}

/** What a feature reads in comments, before directives are carried out. */
export interface Notation {
  /** Matches any code that has it. */
  pattern: RegExp;
  /** Takes it out of a line's comments, and leaves `notes` on the line. */
  read: (line: Line, report: Report) => void;
}

/** What a block's comments can mean, beside the directives that every block has. */
export interface CommentRules {
  magic?: readonly MagicComment[];
  notations?: readonly Notation[];
}

export const magicWords = (magic: readonly MagicComment[] = []): string[] =>
  magic.flatMap(({ line, block }) => [line ?? [], block ? [block.start, block.end] : []].flat());
