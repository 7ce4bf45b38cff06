import {
  buildBlock,
  buildPlainBlock,
  type BlockInput,
  type BuiltBlock,
} from '../../core/block/build-block.js';
import { grammarIdOf, nearestLanguage } from '../../core/languages/catalogue.js';
import { quote, type Problem } from '../../core/problem.js';
import type { Post } from '../mdx/post.js';
import type { Fence } from '../mdx/read-fence.js';
import { isTimeOut, mapWithTimeLimit, TIME_LIMIT_SECONDS } from './time-limit.js';

export type Highlighted = BuiltBlock & { problems: Problem[] };

/** Builds each fence's block whatever is wrong with it, and says what is. */
export function highlightAll(fences: readonly Fence[], post: Post): Map<Fence, Highlighted> {
  const blocks = mapWithTimeLimit(
    fences,
    (fence) => highlight(fence, post),
    (fence, error) => leavePlain(fence, post, error),
  );
  return new Map(fences.map((fence, index) => [fence, blocks[index]!]));
}

function inputOf({ code, info }: Fence, { settings }: Post): BlockInput {
  const grammarId = grammarIdOf(info.language, settings.languages);
  return { code, info, grammarId, lineNumbers: settings.lineNumbers };
}

function highlight(fence: Fence, post: Post): Highlighted {
  const input = inputOf(fence, post);
  const problems = [...fence.problems];
  if (!input.grammarId) {
    const { language } = fence.info;
    const nearest = nearestLanguage(language, post.settings.languages);
    problems.push({
      message:
        `The language ${quote(language)} is unknown, so the block is plain. ` +
        `${nearest ? `Did you mean ${quote(nearest)}? If not, write` : 'Write'} \`text\`, or add it to the \`aliases\` option.`,
    });
  }
  const built = buildBlock(
    input,
    post.settings.tokenizerFor(input.grammarId),
    post.paths,
    (message, line) => problems.push({ message, line }),
  );
  return { ...built, problems };
}

function leavePlain(fence: Fence, post: Post, error: unknown): Highlighted {
  const message = isTimeOut(error)
    ? `Highlighting took over ${TIME_LIMIT_SECONDS} seconds, so the block is plain. Simplify its /regex/, or write \`text\`.`
    : `Highlighting failed (${String(error)}), so the block is plain. Check the grammar, or write \`text\`.`;
  return { ...buildPlainBlock(inputOf(fence, post)), problems: [...fence.problems, { message }] };
}
