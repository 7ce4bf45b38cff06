import { buildBlock, buildPlainBlock, type BuiltBlock } from '../model/build-block.js';
import { grammarIdOf, nearestLanguage } from '../model/languages/catalogue.js';
import { quote, type Problem, type Report } from '../model/problem.js';
import type { Post } from './post.js';
import type { Fence } from './read-fence.js';
import { isTimeOut, TIME_LIMIT_SECONDS, withTimeLimit } from './time-limit.js';

/** Builds a fence's block whatever is wrong with it, and says what is. */
export function highlight(fence: Fence, post: Post): BuiltBlock & { problems: Problem[] } {
  const { info, code } = fence;
  const { languages, lineNumbers, tokenizerFor } = post.settings;
  const problems = [...fence.problems];
  const report: Report = (message, line) => problems.push({ message, line });

  const grammarId = grammarIdOf(info.language, languages);
  if (!grammarId) {
    const nearest = nearestLanguage(info.language, languages);
    report(
      `The language ${quote(info.language)} is unknown, so the block is plain. ` +
        `${nearest ? `Did you mean ${quote(nearest)}? If not, write` : 'Write'} \`text\`, or add it to the \`aliases\` option.`,
    );
  }

  const input = { code, info, grammarId, lineNumbers };
  try {
    const built = withTimeLimit(() =>
      buildBlock(input, tokenizerFor(grammarId), post.paths, report),
    );
    return { ...built, problems };
  } catch (error) {
    report(
      isTimeOut(error)
        ? `Highlighting took over ${TIME_LIMIT_SECONDS} seconds, so the block is plain. Simplify its /regex/, or write \`text\`.`
        : `Highlighting failed (${String(error)}), so the block is plain. Check the grammar, or write \`text\`.`,
    );
    return { ...buildPlainBlock(input), problems };
  }
}
