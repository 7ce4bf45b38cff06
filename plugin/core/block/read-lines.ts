import { PLAIN } from '../languages/catalogue.js';
import type { Tokenizer } from '../languages/tokenizer.js';
import { ansiTokenizer } from '../lines/ansi.js';
import { diffLines, patchLines } from '../lines/diff.js';
import { guessComment } from '../lines/guess-comment.js';
import { createLine, type Line } from '../lines/line.js';
import { sessionLines } from '../lines/session.js';
import type { BlockInput } from './build-block.js';

const FENCE = /^[\s>]*(?:```|~~~)/m;

/** One line for each that was written, with its tokens, its diff sign or its prompt. */
export function readLines(input: BlockInput, tokenize: Tokenizer): Line[] {
  const { code, info, grammarId } = input;
  if (grammarId === 'diff') return patchLines(code, input.tokenizesPatches ? tokenize : undefined);

  const lines = info.diff
    ? diffLines(code, tokenize)
    : (sessionLines(input, tokenize) ??
      (info.language === 'ansi' ? ansiTokenizer : tokenize)(code).map((runs, index) =>
        createLine(runs, index),
      ));
  if (info.directives === false) return lines;

  // A highlighter may know a language that has no grammar id.
  const hasGrammar = grammarId
    ? grammarId !== PLAIN
    : lines.some(({ runs }) => runs.some(({ path }) => path.length));
  // Text that quotes a fence is showing its directives, not giving them.
  const isPlainText = !hasGrammar && !FENCE.test(code);
  for (const line of lines) {
    if (isPlainText || line.states.has('output')) guessComment(line, info.comments);
  }
  return lines;
}
