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

/** Whether a line holds only directives, in the comment of any language. */
export const isDirectiveLine = (text: string): boolean => ONLY_DIRECTIVES.test(text);

/** Makes a comment of the directives in a line of plain text or of output, which has no tokens. */
export function guessComment(line: Line): void {
  const text = textOfRuns(line.runs);
  const start = isDirectiveLine(text)
    ? text.search(/\S/)
    : line.states.has('output')
      ? text.search(AFTER_OUTPUT)
      : -1;
  if (start < 0) return;
  line.runs = [...sliceRuns(line.runs, 0, start), { text: text.slice(start), path: ['comment'] }];
  line.hasGuessedComment = true;
}
