import type { BlockView } from '../../core/view/types.js';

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
