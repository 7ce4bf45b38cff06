/* What features do in Node at build time. The compiler calls these steps, and names none of them. */
import type { BuiltBlock } from '../core/block.js';
import type { DiagnosticCode } from '../core/diagnostics.js';
import type { FenceInfo } from '../core/info/fence-info.js';
import type { Tokenizer } from '../core/languages/tokenizer.js';
import type { Notation } from '../core/lines/comment-rules.js';
import { calloutsStep } from './callouts/compile.js';
import { npm2yarnStep } from './npm2yarn/compile.js';
import type { CreateTask, InputRecorder } from './tasks.js';
import { twoslashStep } from './twoslash/compile/step.js';

/** A fence with the site's defaults, and with its included file read. */
export interface StepFence {
  info: FenceInfo;
  code: string;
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
  /** Makes a group of tabs of one fence. */
  tabsOf?: (fence: StepFence) => (StepFence & { label: string })[] | undefined;
  /** What to read in a fence's comments, given the ordered list right after it, if there is one. */
  notationOf?: (fence: StepFence, listAfter: ListNumbers | undefined) => Notation | undefined;
  /** Whether `edit` is called for a fence. Its result may depend on more than the fence. */
  edits?: (fence: StepFence) => boolean;
  /** Runs before the fence is highlighted. */
  edit?: (fence: StepFence, context: StepContext) => Promise<BlockEdit | undefined>;
}

export const BUILD_STEPS: readonly BuildStep[] = [npm2yarnStep, calloutsStep, twoslashStep];
