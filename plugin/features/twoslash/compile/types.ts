import type { InstalledPackage } from '../../compile.js';
import type { InputRecorder } from '../../tasks.js';
import type { NoteKind, StretchKind } from '../type-table.js';

export interface CheckerSetup {
  siteDirectory: string;
  fileRoot: string;
}

export type Packages = Record<'twoslash' | 'typescript', InstalledPackage>;

/** What a block may read: any file, packages and `fileRoot`, or packages alone. */
export type Access = 'anything' | 'site' | 'packages';

export interface CheckRequest {
  code: string;
  extension: 'ts' | 'tsx' | 'js' | 'jsx';
  access: Access;
}

/** Part of one line. Lines count the shown code from 0. */
export interface Span {
  line: number;
  start: number;
  end: number;
}

/** A block's code without its notations, and what the compiler says of it. */
export interface Annotated {
  code: string;
  /** The language of `code`, when that is the compiler's output. */
  emitted?: string;
  /** For each shown line, its number as written. */
  writtenLines: number[];
  hovers: (Span & { type: string; docs?: string })[];
  stretches: (Span & { kind: StretchKind })[];
  notes: { line: number; column: number; kind: NoteKind; text: string }[];
}

export interface Finding {
  message: string;
  /** Of the body as written, from 1. */
  line?: number;
}

export interface CheckResult {
  /** Absent when the block could not be checked. */
  annotated?: Annotated;
  findings: Finding[];
}

/** Never rejects. */
export type Checker = (
  request: CheckRequest,
  packages: Packages,
  inputs: InputRecorder,
) => Promise<CheckResult>;
