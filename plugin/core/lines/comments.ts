/* Finds the comments of a line, which is where directives and features' markers count. */
import { hasTokenType } from '../languages/tokenizer.js';
import type { Run } from '../view/types.js';
import { sliceRuns, textOfRuns, type Line } from './line.js';

export type Span = [start: number, end: number];

export interface Comment {
  start: number;
  end: number;
  /** What it says: all between its delimiters, without the spaces at each end. */
  body: Span;
  /** It only looks like a comment, as `// …` does in CSS or in plain text. */
  isGuessed: boolean;
}

/** `--` needs a space, or it could be an option. */
const TRAILING_OPENER = String.raw`(?<!:)\/\/+|(?<!\S)(?:#+|;+|--(?=\s))`;
/** Elsewhere in a line these are too often code. */
const LEADING_OPENER = String.raw`%+|::|(?:'|!|REM|rem)(?=\s)`;
const BLOCK_OPENER = String.raw`\{?\/\*+|<!--|\(\*|\{[-#]|<#`;
const BLOCK_CLOSER = String.raw`\*\/\}?|-->|\*\)|[-#]\}|#>`;

/** A notation comes first, so that `[!code word:a # b]` opens no comment. */
export const ANY_OPENER = String.raw`\[!code\s[^[\]]*\]|(${BLOCK_OPENER})|^\s*(${LEADING_OPENER})|(${TRAILING_OPENER})`;

/** The comments that the grammar knows, and text outside strings that has a common comment's form. */
export function commentsOf(line: Line): Comment[] {
  const text = textOfRuns(line.runs);
  const kinds = (line.syntax ?? line.runs).flatMap((run) =>
    Array<Kind>(run.text.length).fill(kindOf(run)),
  );
  const starts = startsIn(text, kinds, line.quotesFence === true);
  return starts.map(({ start, opener, isBlock }, index) => {
    const isGuessed = kinds[start] !== 'comment';
    let end = starts[index + 1]?.start ?? text.length;
    if (!isGuessed) {
      const other = kinds.slice(start, end).findIndex((kind) => kind !== 'comment');
      if (other >= 0) end = start + other;
    }
    const written = text.slice(start, end);
    const [from, to, length] = opener ? guessedBody(written, opener, isBlock) : knownBody(written);
    const body = written.slice(from, to);
    const first = start + from + body.length - body.trimStart().length;
    return { start, end: start + length, body: [first, first + body.trim().length], isGuessed };
  });
}

/** `quoted` is a fence that Markdown shows, whose directives are what is being shown. */
type Kind = 'code' | 'comment' | 'string' | 'quoted';

const STRING = /(?:^| )(?:string|string-property|regex|char)(?: |$)/;
const INTERPOLATION = /(?:^| )interpolation(?: |$)/;

function kindOf(run: Run): Kind {
  if (hasTokenType(run, 'code-block')) return 'quoted';
  if (hasTokenType(run, 'comment')) return 'comment';
  // A YAML block scalar, a Dockerfile's script or a tagged template is code in some other language.
  if (hasTokenType(run, 'scalar') || hasTokenType(run, 'embedded')) return 'code';
  const { path } = run;
  const inside = path.slice(path.findLastIndex((classes) => INTERPOLATION.test(classes)) + 1);
  const string = inside.findIndex((classes) => STRING.test(classes));
  if (string >= 0) return inside[string - 1]?.endsWith(' tagged') ? 'code' : 'string';
  return hasTokenType(run, 'tag') && hasTokenType(run, 'attr-value') ? 'string' : 'code';
}

interface Start {
  start: number;
  /** Absent where the grammar says that a comment starts. */
  opener?: string;
  isBlock: boolean;
}

/** A comment inside another counts as a second one: `// a remark // highlight-line`. */
function startsIn(text: string, kinds: readonly Kind[], quotesFence: boolean): Start[] {
  const starts: Start[] = kinds.flatMap((kind, start) =>
    kind === 'comment' && kinds[start - 1] !== 'comment' ? { start, isBlock: false } : [],
  );
  for (const match of text.matchAll(new RegExp(ANY_OPENER, 'g'))) {
    const [whole, block, leading, trailing] = match;
    const opener = block ?? leading ?? trailing;
    if (!opener) continue;
    const start = match.index + whole.length - opener.length;
    const isAll = (kind: Kind, from: number): boolean =>
      kinds.slice(from, start + opener.length).every((each) => each === kind);
    // Some grammars put a comment's indentation into it.
    const isSecond =
      trailing && /\S\s/.test(text.slice(start - 2, start)) && isAll('comment', start - 2);
    if (isSecond || (!quotesFence && isAll('code', start))) {
      starts.push({ start, opener, isBlock: block !== undefined });
    }
  }
  return starts.sort((a, b) => a.start - b.start);
}

type Body = [from: number, to: number, lengthOfComment: number];

function guessedBody(text: string, opener: string, isBlock: boolean): Body {
  const end = text.trimEnd().length;
  if (!isBlock) return [opener.length, end, end];
  const closer = new RegExp(BLOCK_CLOSER).exec(text.slice(opener.length));
  // The rest is on other lines, which would lose their opener.
  if (!closer) return [0, end, end];
  const to = opener.length + closer.index;
  return [opener.length, to, to + closer[0].length];
}

/** ASCII's punctuation, but for square brackets and `_`. */
const DELIMITER = /[!-/:-@\\^`{-~]/.source;
/** A `(` before a digit starts what the comment says: `//(1)!`. */
const KNOWN_OPENER = new RegExp(String.raw`^\s*(?:(?:(?!\(\d)${DELIMITER})+|rem\b)`, 'i');
const KNOWN_CLOSER = new RegExp(
  String.raw`(?:(?<=[\s\]\w])${DELIMITER}{2,5}(?<!\)!)|\*{0,5}(?:${BLOCK_CLOSER}))$`,
);
const OPENS_LINE = /^\s*(?:[/#;%!':-]+|rem)$/i;
const OPENS_BLOCK = /^\s*(?:\/\*|<!--|\(\*|\{[-#{/]|<#)/;

/** The grammar has said that this is a comment, so any punctuation may be its delimiters. */
function knownBody(written: string): Body {
  const text = written.trimEnd();
  const opener = KNOWN_OPENER.exec(text)?.[0] ?? '';
  const closer = OPENS_LINE.test(opener)
    ? ''
    : (KNOWN_CLOSER.exec(text.slice(opener.length))?.[0] ?? '');
  // The first and the last line of a longer comment must keep their delimiters.
  const isPartial = closer ? /^\s*\**$/.test(opener) : OPENS_BLOCK.test(opener);
  return [isPartial ? 0 : opener.length, text.length - closer.length, text.length];
}

/** Takes text out of a line. */
export function cut(line: Line, [start, end]: Span): void {
  const without = (runs: readonly Run[]): Run[] => [
    ...sliceRuns(runs, 0, start),
    ...sliceRuns(runs, end),
  ];
  line.runs = without(line.runs);
  line.syntax &&= without(line.syntax);
}

/** What to cut so that part of a comment is gone: all of the comment, if it says nothing else. */
export function spanToCut(line: Line, comment: Comment, [start, end]: Span): Span {
  const text = textOfRuns(line.runs);
  const [first, last] = comment.body;
  const isWhole = start === first && end === last && first > comment.start;
  if (isWhole) return withSpaceAround(text, withJsxBraces(line, text, comment));
  if (start === first && end < last)
    return [start, text.length - text.slice(end).trimStart().length];
  return [Math.max(text.slice(0, start).trimEnd().length, comment.start), end];
}

/** The braces of a JSX comment go with it, but not those of an empty function or object. */
function withJsxBraces(line: Line, text: string, { start, end }: Comment): Span {
  const before = text.slice(0, start).trimEnd();
  const after = text.slice(end).trimStart();
  if (!before.endsWith('{') || !after.startsWith('}')) return [start, end];
  const brace = before.length - 1;
  const previous = sliceRuns(line.syntax ?? line.runs, 0, brace).at(-1);
  const followsJsx =
    /(?:^|[^=]>)$/.test(text.slice(0, brace).trimEnd()) ||
    previous?.path.at(-1)?.split(' ').includes('plain-text');
  return followsJsx ? [brace, text.length - after.length + 1] : [start, end];
}

function withSpaceAround(text: string, [start, end]: Span): Span {
  const codeBefore = text.slice(0, start).trimEnd();
  const codeAfter = text.slice(end).trimStart();
  if (!codeAfter) return [codeBefore.length, text.length];
  return codeBefore ? [codeBefore.length, end] : [start, text.length - codeAfter.length];
}

/** What a line says, if it is one comment and nothing else. */
export function loneComment(line: Line): string | undefined {
  const [comment, other] = commentsOf(line);
  if (!comment || other) return undefined;
  const text = textOfRuns(line.runs);
  const [start, end] = spanToCut(line, comment, comment.body);
  return start === 0 && end === text.length ? text.slice(...comment.body) : undefined;
}
