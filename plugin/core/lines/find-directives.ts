import { hasTokenType } from '../languages/tokenizer.js';
import type { Run } from '../view/types.js';
import { magicWords, type CommentRules } from './comment-rules.js';
import { sliceRuns, textOfRuns, type Line } from './line.js';

const NAMED = String.raw`(?:highlight|hide)-(?:next-line|line|start|end|range\s*\{[^}]*\})`;
const NOTATION = String.raw`\[!code (?:(?:highlight|hl|\+\+|--|focus|error|warning|info)(?::\d+)?|word:(?:\\.|[^\]\\])+)\]`;
export const DIRECTIVE = `(?:${NAMED}|${NOTATION})`;
/** The grammar has said that this is a comment, so any punctuation may be its delimiters. */
const DELIMITER = String.raw`[^\w\s[\]]`;

const WHOLE_COMMENT = new RegExp(
  String.raw`^\s*(${DELIMITER}+|[Rr][Ee][Mm]\b)\s*(?:${DIRECTIVE}\s*)+(${DELIMITER}*)\s*$`,
);
/** `// a remark // highlight-line` */
const SECOND_COMMENT = new RegExp(String.raw`(?:^|\s)(?://|#|--)\s*(?:${DIRECTIVE}\s*)+$`);
/** `// a remark [!code ++]` */
const TRAILING_NOTATION = new RegExp(String.raw`(?: ?${NOTATION})+(?=\s*${DELIMITER}*\s*$)`);
/** Openers of comments that go on until they are closed. */
const BLOCK_OPENER = /^(?:\/\*|<!--|\(\*|\{[-#{/]|<#)/;

type Span = [start: number, end: number];

interface FoundDirectives {
  directives: string[];
  /** The line without them. */
  runs: Run[];
}

/** Finds the directives in a line's comments. */
export function findDirectives(lineRuns: Run[]): FoundDirectives | undefined {
  if (!/highlight-|hide-|\[!code /.test(textOfRuns(lineRuns))) return undefined;
  const directives: string[] = [];
  let runs = lineRuns;
  for (const comment of commentSpans(lineRuns).reverse()) {
    const text = textOfRuns(runs);
    const span = directiveSpan(runs, text, comment);
    if (!span) continue;
    directives.unshift(...text.slice(...span).match(new RegExp(DIRECTIVE, 'g'))!);
    const [start, end] = withSpaceAround(text, span);
    runs = [...sliceRuns(runs, 0, start), ...sliceRuns(runs, end)];
  }
  return directives.length ? { directives, runs } : undefined;
}

const isJsxText = (run: Run | undefined): boolean =>
  run?.path.at(-1)?.split(' ').includes('plain-text') ?? false;

export function commentSpans(runs: readonly Run[]): Span[] {
  const spans: Span[] = [];
  let offset = 0;
  runs.forEach((run, index) => {
    const end = offset + run.text.length;
    // A fence shown inside Markdown keeps its directives: they are what is being shown.
    const isShown = hasTokenType(run, 'code-block');
    if (hasTokenType(run, 'comment') && !isShown) {
      const last = spans.at(-1);
      if (last?.[1] === offset) last[1] = end;
      else spans.push([offset, end]);
    } else if (isJsxText(run) && index === runs.length - 1 && !isShown) {
      // Between JSX tags `// highlight-line` is text to a compiler, but posts rely on it everywhere.
      const slashes = run.text.search(/(?<!\S)\/\//);
      if (slashes >= 0) spans.push([offset + slashes, end]);
    }
    offset = end;
  });
  return spans;
}

function directiveSpan(runs: readonly Run[], text: string, [start, end]: Span): Span | undefined {
  const comment = text.slice(start, end);
  const [whole, opener = '', closer] = WHOLE_COMMENT.exec(comment) ?? [];
  if (whole && (closer || !BLOCK_OPENER.test(opener))) {
    return withJsxBraces(runs, text, [start, end]);
  }
  const part = SECOND_COMMENT.exec(comment) ?? TRAILING_NOTATION.exec(comment);
  return part ? [start + part.index, start + part.index + part[0].length] : undefined;
}

/** The braces of a JSX comment go with it, but not those of an empty function or object. */
export function withJsxBraces(runs: readonly Run[], text: string, [start, end]: Span): Span {
  const before = text.slice(0, start).trimEnd();
  const after = text.slice(end).trimStart();
  if (!before.endsWith('{') || !after.startsWith('}')) return [start, end];
  const brace = before.length - 1;
  const followsJsx =
    /(?:^|[^=]>)$/.test(text.slice(0, brace).trimEnd()) ||
    isJsxText(sliceRuns(runs, 0, brace).at(-1));
  return followsJsx ? [brace, text.length - after.length + 1] : [start, end];
}

export function withSpaceAround(text: string, [start, end]: Span): Span {
  const codeBefore = text.slice(0, start).trimEnd();
  const codeAfter = text.slice(end).trimStart();
  if (!codeAfter) return [codeBefore.length, text.length];
  return codeBefore ? [codeBefore.length, end] : [start, text.length - codeAfter.length];
}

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
const commentOf = (notation: RegExp): RegExp =>
  new RegExp(String.raw`(?<!\S)(?:\/\/|#|--|;)(?: ?${notation.source})+\s*$`);

/** What a text says, if it looks like nothing but a comment of any language. */
export function commentText(text: string): string | undefined {
  const [, enclosed, rest] = ONLY_COMMENT.exec(text.trim()) ?? [];
  return (enclosed ?? rest)?.trim();
}

/** Whether a line holds only directives, in the comment of any language. */
export const isDirectiveLine = (text: string): boolean => ONLY_DIRECTIVES.test(text);

/** Makes a comment of the directives in a line of plain text or of output, which has no tokens. */
export function guessComment(line: Line, { magic, notations = [] }: CommentRules = {}): void {
  const text = textOfRuns(line.runs);
  const ofFeature = notations.map(commentOf).find((comment) => comment.test(text));
  let start = -1;
  if (isDirectiveLine(text) || magicWords(magic).some((word) => word === commentText(text)))
    start = text.search(/\S/);
  else if (ofFeature) start = text.search(ofFeature);
  else if (line.states.has('output')) start = text.search(AFTER_OUTPUT);
  if (start < 0) return;
  line.runs = [...sliceRuns(line.runs, 0, start), { text: text.slice(start), path: ['comment'] }];
  line.hasGuessedComment = true;
}
