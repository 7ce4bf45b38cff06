/* Comments that mark or hide lines: gatsby-remark-prismjs's `highlight-line`, and VitePress's `[!code ++]`. */
import { DASH, withHyphens } from '../info/escapes.js';
import type { LineState, WordMark } from '../info/fence-info.js';
import { parseRanges } from '../info/ranges.js';
import { hasTokenType } from '../languages/tokenizer.js';
import { quote, type Report } from '../problem.js';
import { ANY_OPENER, commentsOf, cut, loneComment, spanToCut } from './comments.js';
import type { Comment, Span } from './comments.js';
import { createLine, textOfRuns, type Line } from './line.js';

const NOTATION_STATES: Record<string, LineState> = {
  highlight: 'highlight',
  hl: 'highlight',
  '++': 'add',
  '--': 'remove',
  // A word processor makes one dash of two hyphens.
  '-': 'remove',
  focus: 'focus',
  error: 'error',
  warning: 'warning',
  info: 'highlight',
};

const NAMED = String.raw`(?:highlight|hide)${DASH}(?:next${DASH}line|line|start|end|range\s?\{[^{}]*\})`;
const NOTATION = String.raw`\[!code\s(?:(?:highlight|hl|\+\+|${DASH}{2}|[–—]|focus|error|warning|info)(?::\d+)?|word:(?:\\.|[^\]\\]){1,200})\]`;
const DIRECTIVE = new RegExp(`${NAMED}|${NOTATION}`, 'g');
/** `[\!code focus]`, and VitePress's `[!!code focus]`. */
const ESCAPED = /(?<=\[)[\\!](?=!code\s)/g;
const SIGN = new RegExp(String.raw`(?:highlight|hide)${DASH}|!code\s`);

/** A quick test, which spares most blocks and lines the search for comments. */
export const hasDirectiveSign = (text: string): boolean => SIGN.test(text);

/** Whether a text is only directives, in a comment of any common form. */
export function isDirectiveLine(text: string): boolean {
  const said = hasDirectiveSign(text) && loneComment(createLine([{ text, path: [] }], 0));
  return Boolean(said && !said.replace(DIRECTIVE, '').trim());
}

/** Each is looked for in every line below it. */
const MAX_WORDS = 100;

type Effect = LineState | 'hide';

/** Carries out comment directives. Gives the lines that remain, those that it hid, and the words to mark. */
export function applyDirectives(
  written: readonly Line[],
  report: Report,
): { lines: Line[]; hidden: Line[]; wordMarks: WordMark[] } {
  const { lines, directives } = separateDirectives(written, report);
  // A release showed these as code, so a slip in their block must not fail a `strict` build.
  const isLenient = directives.some(
    (each) => each.isGuessed || each.text.startsWith('[!code info'),
  );
  const reportAt =
    ({ line }: Directive): Report =>
    (code, message) =>
      report(code, message, line.number, isLenient);

  const effects = new Effects();
  const wordMarks: WordMark[] = [];
  const openStarts = { highlight: [] as Directive[], hide: [] as Directive[] };
  const lastNumber = written.at(-1)?.number ?? 0;
  const numberAt = (index: number): number => lines[index]?.number ?? Infinity;

  for (const directive of directives) {
    const { text, line, index, isAlone } = directive;
    const reportHere = reportAt(directive);
    const apply = (effect: Effect, first: number, last = first): void => {
      if (first <= Math.min(last, lastNumber)) effects.add(effect, first, last);
      else reportHere('directive-without-line', `${quote(text)} has no line to act on. Remove it.`);
    };

    const [, name, word, count] = /^\[!code\s(word:(.+?)|.+?)(?::(\d+))?\]$/s.exec(text) ?? [];
    if (word) {
      const last = count ? numberAt(index + Number(count) - 1) : Infinity;
      const unescaped = word.replace(/\\(.)/g, '$1');
      if (
        wordMarks.push({ kind: 'highlight', text: unescaped, within: [line.number, last] }) ===
        MAX_WORDS + 1
      ) {
        reportHere(
          'directive-left',
          `Only ${MAX_WORDS} \`[!code word:…]\` count in a block. Split it.`,
        );
      }
      continue;
    }
    if (name) {
      const length = Number(count ?? 1);
      apply(
        NOTATION_STATES[withHyphens(name)]!,
        numberAt(index),
        length && numberAt(index + length - 1),
      );
      continue;
    }

    const effect = text.startsWith('hide') ? 'hide' : 'highlight';
    const scope = withHyphens(text.slice(effect.length + 1));
    if (scope === 'line') {
      apply(effect, line.number);
    } else if (scope === 'next-line') {
      apply(effect, numberAt(isAlone ? index : index + 1));
    } else if (scope === 'start') {
      openStarts[effect].push(directive);
    } else if (scope === 'end') {
      const start = openStarts[effect].pop();
      if (start) effects.add(effect, start.line.number, line.number);
      else
        reportHere(
          'unpaired-directive',
          `\`${text}\` has no start. Add \`${effect}-start\` above it.`,
        );
    } else {
      // As in gatsby-remark-prismjs, a range counts the lines as written, other directives' too.
      for (const [first, last] of parseRanges(
        scope.slice(scope.indexOf('{') + 1, -1),
        reportHere,
      )) {
        apply(effect, line.number + first, line.number + last);
      }
    }
  }

  for (const [effect, starts] of Object.entries(openStarts)) {
    for (const start of starts) {
      reportAt(start)(
        'unpaired-directive',
        `\`${start.text}\` has no end. Add \`${effect}-end\` below it.`,
      );
    }
  }
  // A slip must not make code vanish, so only a highlight runs on to the last line.
  const [unclosed] = openStarts.highlight;
  if (unclosed) effects.add('highlight', unclosed.line.number, Infinity);
  const shown = new Set(effects.applyTo(lines));
  const hidden = lines.filter((line) => !shown.has(line));
  return { lines: Array.from(shown), hidden, wordMarks: wordMarks.slice(0, MAX_WORDS) };
}

/** Ranges of lines as written. They are applied in one pass, however many of them overlap. */
class Effects {
  private readonly startingAt: [effect: Effect, last: number][][] = [];

  add(effect: Effect, first: number, last: number): void {
    (this.startingAt[first] ??= []).push([effect, last]);
  }

  /** Gives the lines that are not hidden. */
  applyTo(lines: readonly Line[]): Line[] {
    const ends = new Map<Effect, number>();
    let number = 0;
    return lines.filter((line) => {
      while (number < line.number) {
        for (const [effect, last] of this.startingAt[++number] ?? []) {
          ends.set(effect, Math.max(ends.get(effect) ?? 0, last));
        }
      }
      for (const [effect, last] of ends)
        if (effect !== 'hide' && last >= number) line.states.add(effect);
      return (ends.get('hide') ?? 0) < number;
    });
  }
}

interface Directive {
  text: string;
  isGuessed: boolean;
  line: Line;
  /** Among the lines that stay: its own, or the next one when it stood alone. */
  index: number;
  isAlone: boolean;
}

/** Takes the directives out of the lines, and drops the lines that held nothing else. */
function separateDirectives(
  written: readonly Line[],
  report: Report,
): { lines: Line[]; directives: Directive[] } {
  const lines: Line[] = [];
  const directives: Directive[] = [];
  for (const line of written) {
    if (hasDirectiveSign(textOfRuns(line.runs))) {
      const found = takeDirectives(line);
      // A lone `highlight-line` marks a blank line.
      const isAlone =
        !textOfRuns(line.runs) &&
        !line.notes &&
        !found.some(({ text }) => text === 'highlight-line');
      for (const each of found) directives.push({ ...each, line, index: lines.length, isAlone });
      if (isAlone) continue;
      reportLeftOver(line, report);
      const escapes = Array.from(textOfRuns(line.runs).matchAll(ESCAPED));
      for (const { index } of escapes.reverse()) cut(line, [index, index + 1]);
    }
    lines.push(line);
  }
  return { lines, directives };
}

function takeDirectives(line: Line): Pick<Directive, 'text' | 'isGuessed'>[] {
  const text = textOfRuns(line.runs);
  const found: Pick<Directive, 'text' | 'isGuessed'>[] = [];
  // From the right, so that a cut moves nothing that is still to come.
  for (const comment of commentsOf(line).reverse()) {
    for (const span of directiveSpans(text, comment)) {
      cut(line, spanToCut(line, comment, span));
      const texts = text.slice(...span).match(DIRECTIVE) ?? [];
      found.unshift(...texts.map((each) => ({ text: each, isGuessed: comment.isGuessed })));
    }
  }
  return found;
}

/** Directives that are all of a comment, or else the notations after and before its remark. */
function directiveSpans(text: string, { start, body: [first, last], isGuessed }: Comment): Span[] {
  const chains: Span[] = [];
  for (const { index, 0: written } of text.slice(first, last).matchAll(DIRECTIVE)) {
    const chain = chains.at(-1);
    const end = first + index + written.length;
    if (chain && !text.slice(chain[1], first + index).trim()) chain[1] = end;
    else chains.push([first + index, end]);
  }
  // `// highlight-line.` and `# highlight-start ###` say nothing else.
  const [only] = chains;
  if (only?.[0] === first && !isGuessed && /^\s*[-.:;!/#=]+$/.test(text.slice(only[1], last)))
    only[1] = last;
  const isAtStart = ([from]: Span): boolean => from === first;
  const isAtEnd = ([, to]: Span): boolean => to === last;
  return chains.reverse().filter((chain) => {
    // Without an opener of its own, this is a line in the middle of a longer comment.
    if (isAtStart(chain) && isAtEnd(chain) && first > start) return true;
    const areNotations = !text
      .slice(...chain)
      .replace(new RegExp(NOTATION, 'g'), '')
      .trim();
    return areNotations && (isAtStart(chain) || isAtEnd(chain));
  });
}

const ANY_NOTATION = /\[!code\s[^[\]]*\]/;
const NAMED_WORD = new RegExp(String.raw`(?<![\w.'"\x60-])${NAMED}(?![\w-])`);

/** Says why something that looks like a directive is still in a line. */
function reportLeftOver(line: Line, report: Report): void {
  if (line.quotesFence) return;
  const runs = (line.syntax ?? line.runs).filter((run) => !hasTokenType(run, 'code-block'));
  const text = textOfRuns(runs);
  const notation = ANY_NOTATION.exec(text)?.[0];
  const opener = runs.some((run) => hasTokenType(run, 'comment'))
    ? 0
    : text.search(new RegExp(ANY_OPENER));
  const left = notation ?? (opener >= 0 && NAMED_WORD.exec(text.slice(opener))?.[0]);
  if (!left) return;
  if (left.match(DIRECTIVE)) {
    const fix = notation ? 'write `[\\!code …]`' : 'give the fence `directives=false`';
    report(
      'directive-left',
      `${quote(left)} shows as written, as it is in a string, a patch or the middle of a remark. Give it a comment of its own, use a range such as {3}, or to show it, ${fix}.`,
      line.number,
    );
  } else {
    report(
      'unknown-directive',
      `${quote(left)} is unknown, so it shows as written. After \`!code\`, write highlight, ++, --, focus, error, warning, info or word:text.`,
      line.number,
    );
  }
}
