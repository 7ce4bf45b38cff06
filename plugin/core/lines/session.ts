import type { BlockInput } from '../block/build-block.js';
import { inRanges } from '../info/ranges.js';
import type { Tokenizer } from '../languages/tokenizer.js';
import { isDirectiveLine } from './guess-comment.js';
import { createLine, type Line } from './line.js';
import { declaredPrompt, sessionStyleOf, type SessionStyle } from './prompts.js';

/** Splits a session into prompts, commands and output; `undefined` when it has no prompt. */
export function sessionLines(
  { code, info, grammarId }: BlockInput,
  tokenize: Tokenizer,
): Line[] | undefined {
  const written = code.split('\n');
  const style = sessionStyleOf(written, info, grammarId);
  if (!style) return undefined;

  const declared = declaredPrompt(info);
  const outputRanges = info.lineMarks.flatMap((mark) =>
    mark.state === 'output' ? mark.ranges : [],
  );
  const isOutput = (index: number): boolean => inRanges(outputRanges, index + 1);
  const commandAt = (start: number): string[] => {
    const texts = written.slice(start, style.commandEnd(written, start, style));
    const firstOutput = texts.findIndex((_, offset) => isOutput(start + offset));
    return firstOutput < 0 ? texts : texts.slice(0, Math.max(firstOutput, 1));
  };

  const lines: Line[] = [];
  let hasPrompt = false;
  while (lines.length < written.length) {
    const start = lines.length;
    const first = written[start]!;
    const typed = style.prompt.exec(first)?.[0];
    const prompt = typed ?? (first.trim() ? declared : undefined);
    if (prompt === undefined || isOutput(start)) {
      // Until a prompt shows, this may be a script, in whose strings and here-documents `$ ` is text.
      const mayBeScript = !hasPrompt && !declared;
      for (const text of mayBeScript ? commandAt(start) : [first]) {
        lines.push(createLine([{ text, path: [] }], lines.length, 'output'));
      }
      continue;
    }
    hasPrompt = true;
    const rest = secondPrompts(commandAt(start).slice(1), style);
    const command = [{ prompt, text: first.slice(typed?.length ?? 0) }, ...rest];
    tokenize(command.map(({ text }) => text).join('\n')).forEach((runs, offset) => {
      const shown = command[offset]!.prompt?.replace(/ ?$/, ' ');
      lines.push({ ...createLine(runs, start + offset), prompt: shown });
    });
  }
  return hasPrompt ? lines : undefined;
}

/** Only when all of a command's further lines start with `> ` is that a prompt, and no redirection. */
function secondPrompts(
  texts: readonly string[],
  { secondPrompt }: SessionStyle,
): { prompt?: string; text: string }[] {
  const hasPrompts = texts.every((text) => secondPrompt.test(text) || isDirectiveLine(text));
  return texts.map((text) => {
    const prompt = hasPrompts ? secondPrompt.exec(text)?.[0] : undefined;
    return { prompt, text: text.slice(prompt?.length) };
  });
}
