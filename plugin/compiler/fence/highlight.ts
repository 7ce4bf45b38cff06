import { buildBlock, buildPlainBlock, type BlockInput, type BuiltBlock } from '../../core/block.js';
import { grammarIdOf, nearestLanguage } from '../../core/languages/catalogue.js';
import { plainTokenizer, type Tokenizer } from '../../core/languages/tokenizer.js';
import { quote, reportInto, type Problem } from '../../core/problem.js';
import type { BlockView } from '../../core/view/types.js';
import { featuresOf, type FeatureName } from '../../features/features.js';
import { checkFence } from '../../features/twoslash/compile/check-fence.js';
import {
  buildTypedBlock,
  prepareTypes,
  shownInput,
  type Types,
} from '../../features/twoslash/compile/typed-block.js';
import type { Annotated } from '../../features/twoslash/compile/types.js';
import type { Post } from './post.js';
import type { Fence } from './read-fence.js';
import { isTimeOut, mapWithTimeLimit, TIME_LIMIT_SECONDS } from './time-limit.js';

type Highlighted = BuiltBlock & { problems: Problem[] };

interface Job {
  input: BlockInput;
  tokenize: Tokenizer;
  problems: Problem[];
  /** For a `twoslash` fence that could be checked. */
  types?: Types;
}

/** Builds each fence's block whatever is wrong with it, and says what is. */
export async function highlightAll(fences: readonly Fence[], post: Post): Promise<Highlighted[]> {
  const jobs = await Promise.all(
    fences.map(async (fence) => prepare(fence, await checkFence(fence, post), post)),
  );
  return mapWithTimeLimit(jobs, (job) => highlight(job, post), leavePlain);
}

async function prepare(
  { code, info, problems: earlier }: Fence,
  annotated: Annotated | undefined,
  { settings, inputs }: Post,
): Promise<Job> {
  const { languages, highlighter, lineNumbers } = settings;
  const { language } = info;
  const grammarId = grammarIdOf(language, languages);
  const { tokenizesPatches } = highlighter;
  const input = { code, info, grammarId, lineNumbers, tokenizesPatches };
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
    const texts = (): string[] => textsOf(annotated ? shownInput(input, annotated) : input);
    return {
      input,
      problems,
      tokenize: await highlighter.tokenizerFor({ language, grammarId, texts, inputs }),
      types: annotated && (await prepareTypes(annotated, highlighter, inputs)),
    };
  } catch (error) {
    return { input, problems: [...problems, failure(error)], tokenize: plainTokenizer };
  }
}

/** What a block hands to its tokenizer: its code, both versions of a diff, or a session's commands. */
function textsOf(input: BlockInput): string[] {
  const texts: string[] = [];
  const record: Tokenizer = (text) => (texts.push(text), plainTokenizer(text));
  // Without the author's regexes, which may run only under the time limit.
  buildBlock({ ...input, info: { ...input.info, wordMarks: [] } }, record, [], () => undefined);
  return texts;
}

function highlight({ input, tokenize, problems, types }: Job, post: Post): Highlighted {
  const report = reportInto(problems);
  const built = types
    ? buildTypedBlock(input, types, tokenize, post.paths, report)
    : buildBlock(input, tokenize, post.paths, report);
  return { ...built, problems };
}

function leavePlain({ input, problems }: Job, error: unknown): Highlighted {
  return { ...buildPlainBlock(input), problems: [...problems, failure(error)] };
}

function failure(error: unknown): Problem {
  const message = isTimeOut(error)
    ? `Highlighting took over ${TIME_LIMIT_SECONDS} seconds, so the block is plain. Simplify its /regex/, or write \`text\`.`
    : `Highlighting failed (${String(error)}), so the block is plain. Check the grammar, or write \`text\`.`;
  return { code: 'highlight-failed', message };
}

/** A highlighted fence without its lines, which are many times the size of its view. */
export interface HighlightedFence {
  view: BlockView;
  features: FeatureName[];
  problems: Problem[];
}

export type HighlightFences = (fences: readonly Fence[], post: Post) => Promise<HighlightedFence[]>;

export const highlightFences: HighlightFences = async (fences, post) =>
  (await highlightAll(fences, post)).map((built) => ({
    view: built.view,
    features: featuresOf(built),
    problems: built.problems,
  }));
