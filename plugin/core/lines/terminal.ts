import type { FenceInfo } from '../info/fence-info.js';
import { inRanges } from '../info/ranges.js';
import type { Tokenizer } from '../languages/tokenizer.js';
import { createLine, type Line } from './line.js';

const SHELL_GRAMMARS = new Set(['bash', 'shell-session', 'powershell', 'batch']);
const PROMPT =
  /^(?:\([\w.-]+\) )?(?:\$|[\w.-]+@[\w.-]+:\S*[$#]|\[[\w.-]+@[^\]]+\] ?[$#]|PS [^>]*>|PS>)(?: |$)/;
const CONTINUATION_PROMPT = /^> /;
const SCRIPT_FILE = /\.(?:sh|bash|zsh|fish|ps1|psm1|bat|cmd)$|(?:^|\/)\.[\w.]+$/i;

export function isShell({ language }: FenceInfo, grammarId: string | undefined): boolean {
  return SHELL_GRAMMARS.has(grammarId ?? '') && !/^(?:dot)?env$/.test(language);
}

/** Shell blocks look like a terminal, unless they show a file. */
export function hasTerminalFrame(
  info: FenceInfo,
  grammarId: string | undefined,
  code: string,
): boolean {
  const frame = info.frame?.toLowerCase() ?? 'auto';
  if (frame !== 'auto') return frame === 'terminal';
  const isFile = code.startsWith('#!') || SCRIPT_FILE.test(info.title ?? '');
  return info.language === 'ansi' || (isShell(info, grammarId) && !isFile);
}

/** Whether the info string itself says which lines are commands. */
export function declaresCommands({ promptUser, promptHost, lineMarks }: FenceInfo): boolean {
  return Boolean(promptUser ?? promptHost ?? lineMarks.find(({ state }) => state === 'output'));
}

/** Splits a session into prompts, commands and output; `undefined` when it has no prompt. */
export function sessionLines(
  code: string,
  info: FenceInfo,
  tokenize: Tokenizer,
): Line[] | undefined {
  const written = code.split('\n');
  const declaredPrompt = declaresCommands(info) ? promptOf(info) : undefined;
  const outputRanges = info.lineMarks.flatMap((mark) =>
    mark.state === 'output' ? mark.ranges : [],
  );
  const lines: Line[] = [];

  while (lines.length < written.length) {
    const start = lines.length;
    const first = written[start]!;
    const typedPrompt = PROMPT.exec(first)?.[0];
    const prompt = typedPrompt ?? (first.trim() ? declaredPrompt : undefined);
    const isOutput = (index: number): boolean => inRanges(outputRanges, index + 1);

    if (prompt === undefined || isOutput(start)) {
      // In a script, a `$ ` inside a here-document is no prompt.
      const hasHereDocument = HERE_DOCUMENT.test(first) && !lines.some((line) => line.prompt);
      const end = hasHereDocument ? commandEnd(written, start, isOutput) : start + 1;
      for (const text of written.slice(start, end)) {
        lines.push(createLine([{ text, path: [] }], lines.length, 'output'));
      }
      continue;
    }

    const rest = written.slice(start + 1, commandEnd(written, start, isOutput));
    const hasSecondPrompts = rest.every((text) => CONTINUATION_PROMPT.test(text));
    const command = [
      first.slice(typedPrompt?.length ?? 0),
      ...rest.map((text) => (hasSecondPrompts ? text.slice(2) : text)),
    ];
    tokenize(command.join('\n')).forEach((runs, index) => {
      const shown = index === 0 ? `${prompt.trimEnd()} ` : hasSecondPrompts ? '> ' : undefined;
      lines.push({ ...createLine(runs, start + index), prompt: shown });
    });
  }
  return lines.some((line) => line.prompt) ? lines : undefined;
}

function promptOf({ promptUser, promptHost }: FenceInfo): string {
  if (!promptUser && !promptHost) return '$';
  return `[${promptUser ?? 'user'}@${promptHost ?? 'localhost'}] ${promptUser === 'root' ? '#' : '$'}`;
}

const HERE_DOCUMENT = /(?<!<)<<-?\s*["']?([a-z_]\w*)/i;

/** The index after the last line of the command at `start`. */
function commandEnd(
  lines: readonly string[],
  start: number,
  isOutput: (index: number) => boolean,
): number {
  let openQuote = '';
  let terminator: string | undefined;
  /** Where the command ends if its quote or here-document turns out never to be closed. */
  let fallback: number | undefined;
  for (let index = start; index < lines.length; index++) {
    const line = index > start ? lines[index]!.replace(CONTINUATION_PROMPT, '') : lines[index]!;
    if (index > start && (isOutput(index) || (!terminator && PROMPT.test(line)))) {
      return fallback ?? index;
    }
    if (terminator) {
      if (line.trim() === terminator) return index + 1;
      continue;
    }
    terminator = HERE_DOCUMENT.exec(line)?.[1];
    openQuote = quoteLeftOpen(line, openQuote);
    if (terminator || openQuote) fallback ??= index + 1;
    else if (/(?:\\|&&|\||\s`)$/.test(line.trimEnd())) fallback = undefined;
    else return index + 1;
  }
  return fallback ?? lines.length;
}

function quoteLeftOpen(line: string, alreadyOpen: string): string {
  let open = alreadyOpen;
  for (let index = 0; index < line.length; index++) {
    const character = line[index]!;
    if (character === '\\' && open !== "'") index++;
    else if (open) open = character === open ? '' : open;
    else if (character === '"' || character === "'") open = character;
    else if (character === '#' && line[index - 1] === ' ') break;
  }
  return open;
}
