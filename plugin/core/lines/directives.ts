import type { LineState, WordMark } from '../info/fence-info.js';
import { parseRanges } from '../info/ranges.js';
import { hasTokenType } from '../languages/tokenizer.js';
import { quote, type Report } from '../problem.js';
import { DIRECTIVE, findDirectives } from './find-directives.js';
import { textOfRuns, type Line } from './line.js';

type Effect = LineState | 'hide';

const NOTATION_STATES: Record<string, LineState> = {
  highlight: 'highlight',
  hl: 'highlight',
  '++': 'add',
  '--': 'remove',
  focus: 'focus',
  error: 'error',
  warning: 'warning',
  info: 'highlight',
};

/** Carries out comment directives. Gives the lines that remain, and the words to mark. */
export function applyDirectives(
  written: readonly Line[],
  report: Report,
): { lines: Line[]; wordMarks: WordMark[] } {
  const { lines, directives } = separateDirectives(written, report);
  const hidden = new Set<Line>();
  const wordMarks: WordMark[] = [];
  const openStarts = new Map<Effect, Directive[]>([
    ['highlight', []],
    ['hide', []],
  ]);

  const apply = (effect: Effect, targets: readonly Line[]): void => {
    for (const line of targets) {
      if (effect === 'hide') hidden.add(line);
      else line.states.add(effect);
    }
  };

  for (const directive of directives) {
    const { text, line, index, isAlone, reportHere } = directive;
    const next = isAlone ? index : index + 1;
    const applyTo = (effect: Effect, targets: readonly Line[]): void => {
      if (targets.length === 0)
        reportHere('directive-without-line', `\`${text}\` has no line to act on. Remove it.`);
      apply(effect, targets);
    };

    const [, name, word, count] = /^\[!code (word:(.+?)|.+?)(?::(\d+))?\]$/s.exec(text) ?? [];
    if (word) {
      const last = count ? (lines[index + Number(count) - 1]?.number ?? Infinity) : Infinity;
      const unescaped = word.replace(/\\(.)/g, '$1');
      wordMarks.push({ kind: 'highlight', text: unescaped, within: [line.number, last] });
      continue;
    }
    if (name) {
      applyTo(NOTATION_STATES[name]!, lines.slice(index, index + Number(count ?? 1)));
      continue;
    }

    const effect = text.startsWith('hide') ? 'hide' : 'highlight';
    const scope = text.slice(effect.length + 1);
    const starts = openStarts.get(effect)!;
    if (scope === 'line') {
      applyTo(effect, [line]);
    } else if (scope === 'next-line') {
      applyTo(effect, lines.slice(next, next + 1));
    } else if (scope === 'start') {
      starts.push(directive);
    } else if (scope === 'end') {
      const start = starts.pop();
      if (start) apply(effect, lines.slice(start.index, next));
      else
        reportHere(
          'unpaired-directive',
          `\`${text}\` has no start. Add \`${effect}-start\` above it.`,
        );
    } else {
      const list = scope.slice(scope.indexOf('{') + 1, -1);
      for (const [first, last] of parseRanges(list, reportHere)) {
        applyTo(effect, lines.slice(next + first - 1, next + last));
      }
    }
  }

  for (const [effect, starts] of openStarts) {
    for (const { text, reportHere } of starts) {
      reportHere('unpaired-directive', `\`${text}\` has no end. Add \`${effect}-end\` below it.`);
    }
    // A slip must not make code vanish, so only a highlight runs on to the last line.
    if (effect === 'highlight' && starts[0]) apply(effect, lines.slice(starts[0].index));
  }
  return { lines: lines.filter((line) => !hidden.has(line)), wordMarks };
}

interface Directive {
  text: string;
  line: Line;
  /** Among the lines that stay: its own, or the next one when it stood alone. */
  index: number;
  isAlone: boolean;
  /** Reports at its line. */
  reportHere: Report;
}

/** Takes the directives out of the lines, and drops the lines that held nothing else. */
function separateDirectives(
  written: readonly Line[],
  report: Report,
): { lines: Line[]; directives: Directive[] } {
  const lines: Line[] = [];
  const directives: Directive[] = [];
  for (const line of written) {
    const found = findDirectives(line.runs);
    if (found) {
      line.runs = found.runs;
      // A lone `highlight-line` marks a blank line.
      const isAlone =
        !textOfRuns(found.runs) && !line.isKept && !found.directives.includes('highlight-line');
      for (const text of found.directives) {
        // An earlier release showed these as code, so a slip must not fail a `strict` build.
        const isLenient = line.hasGuessedComment || text.startsWith('[!code info');
        const reportHere: Report = (code, message) => report(code, message, line.number, isLenient);
        directives.push({ text, line, index: lines.length, isAlone, reportHere });
      }
      if (isAlone) continue;
    }
    reportUnknownNotation(line, report);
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
      'unknown-directive',
      `${quote(notation)} is unknown, so it shows as written. After \`!code\`, write highlight, ++, --, focus, error, warning, info or word:text.`,
      number,
    );
  }
}
