import { readFileSync } from 'node:fs';
import path from 'node:path';
import {
  diagnostic,
  withPlace,
  type Diagnostic,
  type DiagnosticCode,
} from '../../core/diagnostics.js';
import { withSlashes } from '../paths.js';
import { Inputs, type InputRecord } from '../tasks/inputs.js';
import type { CompiledBlock } from './compile-fences.js';
import type { Memo } from './memo.js';
import type { CompileSettings } from './types.js';

export interface PostOrigin {
  /** Absent for Markdown that is no file of the site, such as a CMS's. */
  file: string | undefined;
  /** What messages call a post that has no file. */
  name?: string;
  /** Without front matter. */
  source: string;
  /** MDX can run any code in the build. Markdown cannot, so it may not read secrets either. */
  isTrusted: boolean;
  /** For an author's preview, in which a fence that would fail a build shows why. */
  showsFaults?: boolean;
}

/** What a compile gives, besides the changed tree. It may be reused while its inputs hold. */
export interface PostResult {
  blocks: CompiledBlock[];
  diagnostics: Diagnostic[];
  inputs: InputRecord;
}

const countLines = (text: string): number => text.split(/\r\n?|\n/).length;

/** One post while it is compiled: what its blocks share, what it depends on, and what is wrong. */
export class Post {
  /** The token paths that all of its blocks share. */
  readonly paths: string[] = [];
  readonly blocks: CompiledBlock[] = [];
  readonly diagnostics: Diagnostic[] = [];
  readonly inputs: Inputs;
  /** The line of the block that has each `id`. */
  readonly linesOfIds = new Map<string, number | undefined>();
  private frontMatterLines: number | undefined;

  constructor(
    readonly origin: PostOrigin,
    readonly settings: CompileSettings,
    readonly memo?: Memo,
  ) {
    this.inputs = new Inputs(settings.runId);
  }

  /** `file:line`, for a line of the source. */
  locate(line: number | undefined): string {
    return line === undefined ? this.name() : `${this.name()}:${this.lineInFile(line)}`;
  }

  report(
    code: DiagnosticCode,
    line: number | undefined,
    message: string,
    isLenient?: boolean,
  ): void {
    const fault = diagnostic(code, message, isLenient);
    this.diagnostics.push(withPlace(fault, this.name(), line && this.lineInFile(line)));
  }

  result(): PostResult {
    return { blocks: this.blocks, diagnostics: this.diagnostics, inputs: this.inputs.toRecord() };
  }

  private name(): string {
    const { file, name = '' } = this.origin;
    return file ? withSlashes(path.relative(this.settings.siteDirectory, file)) : name;
  }

  private lineInFile(line: number): number {
    return line + (this.frontMatterLines ??= this.countFrontMatter());
  }

  private countFrontMatter(): number {
    const { file, source } = this.origin;
    try {
      return file ? Math.max(countLines(readFileSync(file, 'utf8')) - countLines(source), 0) : 0;
    } catch {
      return 0;
    }
  }
}
