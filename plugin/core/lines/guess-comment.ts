import { CALLOUT, magicWords, type CommentRules } from './comment-rules.js';
import { DIRECTIVE } from './find-directives.js';
import { sliceRuns, textOfRuns, type Line } from './line.js';

const DIRECTIVES = String.raw`(?:${DIRECTIVE}\s*)+`;
/** `--`, `'` and `!` need a space, or the line could be an option, a string or a command. */
const LINE_COMMENT = String.raw`(?:\/\/+|#+|;+|%+|::|(?:--|'|!|REM|rem)\s)`;
const OPENER = String.raw`(?:\{?\/\*+|<!--|\(\*|\{[-#]|<#)`;
const CLOSER = String.raw`(?:\*\/\}?|-->|\*\)|[-#]\}|#>)`;

const ONLY_DIRECTIVES = new RegExp(
  String.raw`^\s*(?:${LINE_COMMENT}\s*${DIRECTIVES}|${OPENER}\s*${DIRECTIVES}${CLOSER}\s*)$`,
);
const AFTER_OUTPUT = new RegExp(String.raw`\s#\s*${DIRECTIVES}$`);
const ONLY_COMMENT = new RegExp(String.raw`^(?:${OPENER}(.*?)${CLOSER}|${LINE_COMMENT}(.*))$`);
const CALLOUT_COMMENT = new RegExp(String.raw`(?<!\S)(?:\/\/|#|--|;)(?: ?${CALLOUT.source})+\s*$`);

/** What a text says, if it looks like nothing but a comment of any language. */
export function commentText(text: string): string | undefined {
  const [, enclosed, rest] = ONLY_COMMENT.exec(text.trim()) ?? [];
  return (enclosed ?? rest)?.trim();
}

/** Whether a line holds only directives, in the comment of any language. */
export const isDirectiveLine = (text: string): boolean => ONLY_DIRECTIVES.test(text);

/** Makes a comment of the directives in a line of plain text or of output, which has no tokens. */
export function guessComment(line: Line, { magic, list }: CommentRules = {}): void {
  const text = textOfRuns(line.runs);
  let start = -1;
  if (isDirectiveLine(text) || magicWords(magic).some((word) => word === commentText(text)))
    start = text.search(/\S/);
  else if (list && CALLOUT_COMMENT.test(text)) start = text.search(CALLOUT_COMMENT);
  else if (line.states.has('output')) start = text.search(AFTER_OUTPUT);
  if (start < 0) return;
  line.runs = [...sliceRuns(line.runs, 0, start), { text: text.slice(start), path: ['comment'] }];
  line.hasGuessedComment = true;
}
