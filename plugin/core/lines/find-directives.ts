import type { Run } from '../view/types.js';
import { hasTokenType } from '../languages/tokenizer.js';
import { sliceRuns, textOfRuns } from './line.js';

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

export interface FoundDirectives {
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
