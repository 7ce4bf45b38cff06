import { hasTokenType } from '../languages/tokenizer.js';
import { asNotices, quote, type Report } from '../problem.js';
import { DIRECTIVE, findDirectives } from './find-directives.js';
import { textOfRuns, type Line } from './line.js';

export interface Directive {
  text: string;
  line: Line;
  /** Among the lines that stay: its own, or the next one when it stood alone. */
  index: number;
  isAlone: boolean;
  complain: (message: string) => void;
}

/** Takes the directives out of the lines, and drops the lines that held nothing else. */
export function separateDirectives(
  written: readonly Line[],
  report: Report,
): { lines: Line[]; directives: Directive[] } {
  const lines: Line[] = [];
  const directives: Directive[] = [];
  for (const line of written) {
    const found = findDirectives(line.runs);
    if (found) {
      line.runs = found.runs;
      // A lone `highlight-line` marks a blank line, and a callout needs its line too.
      const isAlone =
        !textOfRuns(found.runs) && !line.callouts && !found.directives.includes('highlight-line');
      for (const text of found.directives) {
        // An earlier release showed these as code, so a slip must not fail a `strict` build.
        const isLenient = line.hasGuessedComment || text.startsWith('[!code info');
        const complain = (message: string): void =>
          (isLenient ? asNotices(report) : report)(message, line.number);
        directives.push({ text, line, index: lines.length, isAlone, complain });
      }
      if (isAlone) continue;
    }
    reportUnknownNotation(line, asNotices(report));
    lines.push(line);
  }
  return { lines, directives };
}

function reportUnknownNotation({ runs, number }: Line, report: Report): void {
  if (!textOfRuns(runs).includes('[!code ')) return;
  const comments = runs.filter(
    (run) => hasTokenType(run, 'comment') && !hasTokenType(run, 'code-block'),
  );
  const notation = /\[!code [^\]]*\]/.exec(textOfRuns(comments))?.[0];
  if (notation && !new RegExp(DIRECTIVE).test(notation)) {
    report(
      `${quote(notation)} is unknown, so it shows as written. After \`!code\`, write highlight, ++, --, focus, error, warning, info or word:text.`,
      number,
    );
  }
}
