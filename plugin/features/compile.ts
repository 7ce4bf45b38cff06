/* What features do in Node at build time. The compiler calls these steps, and names none of them. */
import type { BuiltBlock } from '../core/block.js';
import type { DiagnosticCode } from '../core/diagnostics.js';
import type { FenceInfo } from '../core/info/fence-info.js';
import type { Tokenizer } from '../core/languages/tokenizer.js';
import type { Notation } from '../core/lines/comment-rules.js';
import type { Line } from '../core/lines/line.js';
import type { Report } from '../core/problem.js';
import { calloutsStep } from './callouts/compile.js';
import { diffWordsStep } from './diff-words/compile.js';
import { npm2yarnStep } from './npm2yarn/compile.js';
import { sinceStep } from './since/compile.js';
import type { CreateTask, InputRecorder } from './tasks.js';
import { titleFromCommentStep } from './title-from-comment/compile.js';
import { twoslashStep } from './twoslash/compile/step.js';

/** A fence with the site's defaults, and with its included file read. */
export interface StepFence {
  info: FenceInfo;
  /** What its own info string says, without the defaults. */
  ownInfo: FenceInfo;
  code: string;
}

/** A fence with the lines that it shows. */
export interface LinedFence {
  fence: StepFence;
  /** `undefined` for an unknown language. */
  grammarId: string | undefined;
  lines: readonly Line[];
}

/** The numbers of the first and last item of an ordered list. */
export interface ListNumbers {
  first: number;
  last: number;
}

export interface InstalledPackage {
  directory: string;
  version: string;
}

/** What the compiler hands to a step, for one fence. */
export interface StepContext {
  /** `undefined` for an unknown language. */
  grammarId: string | undefined;
  siteDirectory: string;
  fileRoot: string;
  /** MDX is trusted, as it can run any code in the build. Markdown from a CMS has no file. */
  origin: { file: string | undefined; isTrusted: boolean };
  /** What the post depends on. */
  inputs: InputRecorder;
  /** For work that needs a thread and a cache. It is the same function for all of a site's fences. */
  createTask: CreateTask;
  /** Finds optional peers, or says what `subject` needs installed. */
  findPeers: <Name extends string>(
    subject: string,
    names: readonly Name[],
  ) => { packages: Record<Name, InstalledPackage> } | { advice: string };
  /** The site's highlighter, ready for these texts. */
  tokenizerFor: (language: string, texts: () => string[]) => Promise<Tokenizer>;
  /** `line` counts the fence's code from 1. */
  report: (code: DiagnosticCode, message: string, line?: number) => void;
}

/** How a step changes one block. */
export interface BlockEdit {
  /** Code to show in place of the fence's, and for each of its lines the number as written. */
  shown?: { code: string; language?: string; writtenLines: readonly number[] };
  /** More fields for the view, which the feature's browser half reads. */
  view?: (built: BuiltBlock) => object | undefined;
}

/** A feature's build step. The hooks are called in this order. */
export interface BuildStep {
  /** Says why the `defaults` option cannot give these attributes to a language. */
  faultOfDefaults?: (defaults: FenceInfo, grammarId: string | undefined) => string | undefined;
  /** What a fence's code adds to its info string. Not called for a custom fence. */
  infoOf?: (fence: StepFence, grammarId: string | undefined) => Partial<FenceInfo> | undefined;
  /** Makes a group of tabs of one fence. */
  tabsOf?: (fence: StepFence) => { label: string; info: FenceInfo; code: string }[] | undefined;
  /** What to read in a fence's comments, given the ordered list right after it, if there is one. */
  notationOf?: (fence: StepFence, listAfter: ListNumbers | undefined) => Notation | undefined;
  /** Whether `edit` is called for a fence. Its result may depend on more than the fence. */
  edits?: (fence: StepFence) => boolean;
  /** Runs before the fence is highlighted. */
  edit?: (fence: StepFence, context: StepContext) => Promise<BlockEdit | undefined>;
  /** Whether `markLines` looks at `earlier` for a fence. */
  readsEarlier?: (fence: StepFence) => boolean;
  /** Marks lines in place, once their comments are read. `earlier` are the post's blocks above. */
  markLines?: (block: LinedFence, earlier: readonly LinedFence[], report: Report) => void;
}

export const BUILD_STEPS: readonly BuildStep[] = [
  titleFromCommentStep,
  npm2yarnStep,
  calloutsStep,
  twoslashStep,
  sinceStep,
  diffWordsStep,
];
