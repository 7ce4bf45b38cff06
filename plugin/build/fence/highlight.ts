import {
  buildBlock,
  buildPlainBlock,
  type BlockInput,
  type BuiltBlock,
} from '../../core/block/build-block.js';
import { grammarIdOf, nearestLanguage } from '../../core/languages/catalogue.js';
import { plainTokenizer, type Tokenizer } from '../../core/languages/tokenizer.js';
import { quote, reportInto, type Problem } from '../../core/problem.js';
import type { Post } from './post.js';
import type { Fence } from './read-fence.js';
import { isTimeOut, mapWithTimeLimit, TIME_LIMIT_SECONDS } from './time-limit.js';

export type Highlighted = BuiltBlock & { problems: Problem[] };

interface Job {
  input: BlockInput;
  tokenize: Tokenizer;
  problems: Problem[];
}

/** Builds each fence's block whatever is wrong with it, and says what is. */
export async function highlightAll(
  fences: readonly Fence[],
  post: Post,
): Promise<Map<Fence, Highlighted>> {
  const jobs: Job[] = [];
  for (const fence of fences) jobs.push(await prepare(fence, post));
  const blocks = mapWithTimeLimit(jobs, (job) => highlight(job, post), leavePlain);
  return new Map(fences.map((fence, index) => [fence, blocks[index]!]));
}

async function prepare({ code, info, problems: earlier }: Fence, { settings }: Post): Promise<Job> {
  const { languages, highlighter, lineNumbers } = settings;
  const { language } = info;
  const grammarId = grammarIdOf(language, languages);
  const input = { code, info, grammarId, lineNumbers };
  const problems = [...earlier];
  if (!grammarId && !highlighter.knows(language)) {
    const nearest = nearestLanguage(language, languages);
    problems.push({
      message:
        `The language ${quote(language)} is unknown, so the block is plain. ` +
        `${nearest ? `Did you mean ${quote(nearest)}? If not, write` : 'Write'} \`text\`, or add it to the \`aliases\` option.`,
    });
  }
  try {
    const texts = (): string[] => textsOf(input);
    return {
      input,
      problems,
      tokenize: await highlighter.tokenizerFor({ language, grammarId, texts }),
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

function highlight({ input, tokenize, problems }: Job, post: Post): Highlighted {
  const built = buildBlock(input, tokenize, post.paths, reportInto(problems));
  return { ...built, problems };
}

function leavePlain({ input, problems }: Job, error: unknown): Highlighted {
  return { ...buildPlainBlock(input), problems: [...problems, failure(error)] };
}

function failure(error: unknown): Problem {
  const message = isTimeOut(error)
    ? `Highlighting took over ${TIME_LIMIT_SECONDS} seconds, so the block is plain. Simplify its /regex/, or write \`text\`.`
    : `Highlighting failed (${String(error)}), so the block is plain. Check the grammar, or write \`text\`.`;
  return { message };
}
