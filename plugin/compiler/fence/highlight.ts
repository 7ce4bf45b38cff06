import { buildPlainBlock, type BlockInput, type BuiltBlock } from '../../core/block.js';
import { diagnostic, isSiteWide } from '../../core/diagnostics.js';
import { grammarIdOf, nearestLanguage } from '../../core/languages/catalogue.js';
import { plainTokenizer, type Tokenizer } from '../../core/languages/tokenizer.js';
import { quote, reportInto, type Problem, type Report } from '../../core/problem.js';
import type { BlockView } from '../../core/view/types.js';
import { buildWithFeatures, featuresOf } from '../../features/build-block.js';
import {
  BUILD_STEPS,
  type BlockEdit,
  type LinedFence,
  type StepContext,
} from '../../features/compile.js';
import type { FeatureName } from '../../features/features.js';
import { findPeer, peerAdvice, peerDirectories, type PeerName } from '../peers.js';
import { Inputs, type InputRecord } from '../tasks/inputs.js';
import { outlineOf, type Outline } from './live-fence.js';
import type { Post } from './post.js';
import { lineInPost, type Fence } from './read-fence.js';
import { isTimeOut, mapWithTimeLimit, TIME_LIMIT_SECONDS } from './time-limit.js';

export interface HighlightedFence {
  view: BlockView;
  features: FeatureName[];
  problems: Problem[];
  /** Only for a live fence. */
  outline?: Outline;
}

export interface Highlighted extends HighlightedFence {
  /** The table for its own runs alone. */
  paths: string[];
  /** Highlighting reads no file, but may use the cache or run out of time. */
  inputs: InputRecord;
}

type Block = BuiltBlock & Pick<Highlighted, 'paths' | 'problems'>;

interface Job {
  fence: Fence;
  input: BlockInput;
  tokenize: Tokenizer;
  problems: Problem[];
  /** Those and what the latest attempt found, which still count if it is stopped. */
  problemsSoFar?: Problem[];
  /** From the build steps of features. */
  edits: BlockEdit[];
  inputs: Inputs;
}

export const readsEarlier = (fence: Fence): boolean =>
  BUILD_STEPS.some((step) => step.readsEarlier?.(fence));

/** Never fails for a fence: a faulty one still gets a block, with its problems. */
export async function highlightAll(fences: readonly Fence[], post: Post): Promise<Highlighted[]> {
  const jobs = await Promise.all(fences.map((fence) => prepare(fence, post)));
  // Lines are many times the size of a view, so they stay only where a block may read earlier ones.
  const keepsLines = fences.some(readsEarlier);
  const lined: LinedFence[] = [];

  const finish = ({ fence, input, inputs }: Job, index: number, block: Block): Highlighted => {
    const { view, lines, paths, problems } = block;
    if (keepsLines) lined[index] = { fence, grammarId: input.grammarId, lines };
    const outline = fence.info.live ? outlineOf(block) : undefined;
    const features = featuresOf(block);
    return { view, features, problems, outline, paths, inputs: inputs.toRecord() };
  };
  return mapWithTimeLimit(
    jobs,
    (job, index) => finish(job, index, highlight(job, lined.slice(0, index))),
    (job, error, index) => finish(job, index, leavePlain(job, error)),
  );
}

async function prepare(fence: Fence, post: Post): Promise<Job> {
  const { code, info, problems: earlier } = fence;
  const { languages, highlighter, lineNumbers, runId } = post.settings;
  const inputs = new Inputs(runId);
  const { language } = info;
  const grammarId = grammarIdOf(language, languages);
  const { tokenizesPatches } = highlighter;
  const tokenizeSyntax = grammarId ? highlighter.syntaxTokenizerFor?.(grammarId) : undefined;
  const { aliases } = languages;
  const input = { code, info, grammarId, aliases, lineNumbers, tokenizesPatches, tokenizeSyntax };
  const problems = [...earlier];
  if (!grammarId && !highlighter.knows(language)) {
    const nearest = nearestLanguage(language, languages);
    problems.push({
      code: 'unknown-language',
      message:
        `The language ${quote(language)} is unknown, so the block is plain. ` +
        `${nearest ? `Did you mean ${quote(nearest)}? If not, write` : 'Write'} \`text\`, or add it to the \`aliases\` option.`,
    });
  }
  try {
    const edits = await editsOf(fence, post);
    const texts = (): string[] => textsOf(shownInput(input, edits));
    return {
      fence,
      input,
      problems,
      tokenize: await highlighter.tokenizerFor({ language, grammarId, texts, inputs }),
      edits,
      inputs,
    };
  } catch (error) {
    return {
      fence,
      input,
      problems: [...problems, failure(error)],
      tokenize: plainTokenizer,
      edits: [],
      inputs,
    };
  }
}

/** Runs the build steps that edit a fence's block. */
async function editsOf(fence: Fence, post: Post): Promise<BlockEdit[]> {
  const edits: BlockEdit[] = [];
  for (const step of BUILD_STEPS) {
    const edit = step.edits?.(fence) && (await step.edit?.(fence, stepContext(fence, post)));
    if (edit) edits.push(edit);
  }
  return edits;
}

export function stepContext(fence: Fence, post: Post): StepContext {
  const { info, line, derivation } = fence;
  const { origin, inputs, settings } = post;
  const { siteDirectory, fileRoot, createTask, languages, highlighter } = settings;
  return {
    grammarId: grammarIdOf(info.language, languages),
    siteDirectory,
    fileRoot,
    origin,
    inputs,
    createTask,
    findPeers(subject, names) {
      const directories = peerDirectories(siteDirectory);
      const packages = Object.fromEntries(
        names.map((name) => [name, findPeer(name as PeerName, directories, inputs)]),
      );
      const advice = peerAdvice(subject, packages);
      return advice ? { advice } : { packages: packages as never };
    },
    tokenizerFor: async (language, texts) =>
      highlighter.tokenizerFor({
        language,
        grammarId: grammarIdOf(language, languages),
        texts,
        inputs,
      }),
    report(code, message, inBody) {
      if (isSiteWide(code)) post.diagnostics.push(diagnostic(code, message));
      else if (derivation && inBody)
        post.report(code, line, `In line ${inBody} of the ${derivation} code: ${message}`);
      else post.report(code, lineInPost(fence, inBody), message);
    },
  };
}

const shownOf = (edits: readonly BlockEdit[]): BlockEdit['shown'] =>
  edits.find(({ shown }) => shown)?.shown;

function shownInput(written: BlockInput, edits: readonly BlockEdit[]): BlockInput {
  const { code = written.code, language = written.info.language } = shownOf(edits) ?? {};
  return { ...written, code, info: { ...written.info, language } };
}

/** What a block hands to its tokenizer: its code, both versions of a diff, or a session's commands. */
function textsOf(input: BlockInput): string[] {
  const texts: string[] = [];
  const record: Tokenizer = (text) => (texts.push(text), plainTokenizer(text));
  // Without the author's regexes, which may run only under the time limit.
  buildWithFeatures(
    { ...input, info: { ...input.info, wordMarks: [] }, tokenizeSyntax: undefined },
    record,
    [],
    () => undefined,
  );
  return texts;
}

function highlight(job: Job, earlier: readonly LinedFence[]): Block {
  const { fence, input, tokenize, edits } = job;
  const { grammarId } = input;
  // A copy, as the time limit may start this again.
  const problems = (job.problemsSoFar = [...job.problems]);
  const shown = shownOf(edits);
  const cut = shown?.code === input.code ? undefined : shown;
  const report = reportInto(problems);
  // Cut lines may include a range's end or a closing directive, which must not fail a build.
  const reportAsWritten: Report = (code, message, line) =>
    report(code, message, line && cut?.writtenLines[line - 1], true);

  const markLines: BlockInput['markLines'] = (lines) => {
    for (const step of BUILD_STEPS) step.markLines?.({ fence, grammarId, lines }, earlier, report);
  };

  const paths: string[] = [];
  const built = buildWithFeatures(
    { ...shownInput(input, edits), markLines },
    tokenize,
    paths,
    cut ? reportAsWritten : report,
  );
  const view = { ...built.view, text: built.view.text ?? cut?.code };
  for (const edit of edits) Object.assign(view, edit.view?.(built));
  return { ...built, view, paths, problems };
}

function leavePlain(
  { input, problems, problemsSoFar = problems, inputs }: Job,
  error: unknown,
): Block {
  // It may have been the time limit, which the next run may keep.
  inputs.doNotCache();
  return { ...buildPlainBlock(input), paths: [], problems: [...problemsSoFar, failure(error)] };
}

function failure(error: unknown): Problem {
  const message = isTimeOut(error)
    ? `Highlighting took over ${TIME_LIMIT_SECONDS} seconds, so the block is plain. Simplify its /regex/, or write \`text\`.`
    : `Highlighting failed (${String(error)}), so the block is plain. Check the grammar, or write \`text\`.`;
  return { code: 'highlight-failed', message };
}
