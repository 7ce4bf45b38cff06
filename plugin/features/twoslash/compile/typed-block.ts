import type { Tokenizer } from '../../../core/languages/tokenizer.js';
import { textOfRuns, type Line } from '../../../core/lines/line.js';
import { encodeRuns } from '../../../core/view/encode-runs.js';
import type { Run } from '../../../core/view/types.js';
import type { TwoslashView, TypeInfo } from '../type-table.js';
import type { Annotated, Span } from './types.js';

/** `(property) ` and its like, which are not code. */
const KIND = /^(?:\([a-z ]+\) )?/;

/** All that `twoslashView` hands to its tokenizer. */
export function typeTexts({ hovers, notes }: Annotated): string[] {
  const queries = notes.filter(({ kind }) => kind === 'query');
  const texts = [...hovers.map(({ type }) => type), ...queries.map(({ text }) => text)];
  return [...new Set(texts.map((text) => text.replace(KIND, '')))];
}

/** Places the annotations on the lines that directives have left, and colours each type once. */
export function twoslashView(
  { code, hovers, stretches, notes }: Annotated,
  lines: readonly Line[],
  tokenize: Tokenizer,
): TwoslashView {
  const view: TwoslashView = { paths: [], types: [], lines: {} };
  const indexes = new Map<string, number>();
  const indexOf = (text: string, docs?: string): number => {
    const key = JSON.stringify([text, docs]);
    if (!indexes.has(key)) {
      const runs = encodeRuns(runsOf(text, tokenize), view.paths);
      const type: TypeInfo = docs ? [text, runs, docs] : [text, runs];
      indexes.set(key, view.types.push(type) - 1);
    }
    return indexes.get(key)!;
  };

  const checkedLines = code.split('\n');
  lines.forEach(({ number, runs }, index) => {
    const isHere = ({ line }: { line: number }): boolean => line === number - 1;
    const shown = textOfRuns(runs);
    const move = columnMover(checkedLines[number - 1] ?? '', shown);
    // An error that goes on from the line above does not underline the indentation.
    const place = ({ start, end }: Span): [number, number] => [
      Math.max(move(start), shown.search(/\S|$/)),
      Math.min(move(end - 1) + 1, shown.length),
    ];

    // Wider ones first, so that a word lies within an error's underline.
    const spans = [
      ...stretches.filter(isHere).map((each) => [...place(each), each.kind] as const),
      ...hovers
        .filter(isHere)
        .map((each) => [...place(each), indexOf(each.type, each.docs)] as const),
    ].filter(([start, end]) => start < end);
    const below = notes.filter(isHere).map(({ kind, column, text }) => {
      return [kind, move(column), kind === 'query' ? indexOf(text) : text] as const;
    });
    if (below.length) view.lines[index] = [spans, below];
    else if (spans.length) view.lines[index] = [spans];
  });
  return view;
}

function runsOf(type: string, tokenize: Tokenizer): Run[] {
  const kind = KIND.exec(type)![0];
  const lines = tokenize(type.slice(kind.length));
  return lines.flatMap((runs, index) => [{ text: index ? '\n' : kind, path: [] }, ...runs]);
}

const BLOCK_COMMENT = /\/\*.*?\*\//y;

/**
 * Leads from a character of a line to its column after the line's directives have been taken out.
 * One that is gone leads to the next that stays.
 */
export function columnMover(before: string, after: string): (column: number) => number {
  const columns: number[] = [];
  let kept = 0;
  while (columns.length < before.length) {
    BLOCK_COMMENT.lastIndex = columns.length;
    const comment = BLOCK_COMMENT.exec(before)?.[0];
    // Passed over whole, or its letters would be taken for those of the code after it.
    if (comment && !after.startsWith(comment.slice(0, 4), kept)) {
      columns.push(...Array<number>(comment.length).fill(kept));
    } else {
      columns.push(before[columns.length] === after[kept] ? kept++ : kept);
    }
  }
  return (column) => columns[column] ?? after.length;
}
