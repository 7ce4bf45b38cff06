import { decodeRuns } from '../../core/view/runs.js';
import { element, nestRuns } from '../../core/view/tree.js';
import type { BlockView, ViewNode } from '../../core/view/types.js';

/** Code with an error, above a `^?`, and above a `^^^`. */
export type StretchKind = 'faulty' | 'queried' | 'pointed';
export type NoteKind = 'query' | 'completions' | 'error' | 'warning' | 'remark';

/** A type, its tokens in the format of `runs.ts`, and its doc comment with a line for each paragraph. */
export type TypeInfo = [text: string, runs: string, docs?: string];

export interface TypeTable {
  types: TypeInfo[];
  /** The table that their runs index. */
  paths: string[];
}

/** Columns of a line. A number makes them a word with that type. */
type LineSpan = readonly [start: number, end: number, what: StretchKind | number];
/** Shown under a line. A number stands for that type. */
export type Note = readonly [kind: NoteKind, column: number, content: string | number];

export interface TwoslashView extends TypeTable {
  lines: Record<number, [spans: LineSpan[], notes?: Note[]]>;
}

export interface ViewWithTypes extends BlockView {
  twoslash?: TwoslashView;
}

/** A type in its colours. */
export function typeNodes({ types, paths }: TypeTable, index: number): ViewNode[] {
  const [text, runs] = types[index]!;
  return nestRuns(decodeRuns(text, runs, paths)).flatMap((line, row) =>
    row ? ['\n', ...line] : line,
  );
}

/** The paragraphs of a type's doc comment. */
export function docNodes({ types }: TypeTable, index: number): ViewNode[] {
  const paragraphs = types[index]![2]?.split('\n') ?? [];
  return paragraphs.map((paragraph) =>
    element(
      'div',
      { class: 'gatsby-code-docs', dir: 'auto', translate: 'yes' },
      paragraph
        .split(/`([^`]+)`/)
        .map((piece, place) => (place % 2 ? element('span', { translate: 'no' }, [piece]) : piece)),
    ),
  );
}
