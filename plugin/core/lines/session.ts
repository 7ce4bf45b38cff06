import type { BlockInput } from '../block.js';
import type { FenceInfo } from '../info/fence-info.js';
import { inRanges } from '../info/ranges.js';
import type { Tokenizer } from '../languages/tokenizer.js';
import { isDirectiveLine } from './find-directives.js';
import { createLine, type Line } from './line.js';
import { shellCommandEnd } from './shell-command.js';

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

/** How one kind of interactive session is written down. */
export interface SessionStyle {
  prompt: RegExp;
  /** The prompt of a command's further lines. */
  secondPrompt: RegExp;
  /** The index after the last line of the command at `start`. */
  commandEnd: (lines: readonly string[], start: number, style: SessionStyle) => number;
}

const SHELL: SessionStyle = {
  prompt:
    /^(?:\([\w.-]+\) )?(?:\$|[\w.-]+@[\w.-]+:\S*[$#]|\[[\w.-]+@[^\]]+\] ?[$#]|PS [^>]*>|PS>)(?: |$)/,
  secondPrompt: /^> /,
  commandEnd: shellCommandEnd,
};

/** Output has lines like these too, so they count only in a block that starts with one. */
const RARE_SHELLS: SessionStyle[] = [
  /^(?:[\w.-]+@[\w.-]+ \S+ )?%(?: |$)/,
  /^❯(?: |$)/,
  /^[A-Z]:\\[^<>|]*(?<! )> ?/,
].map((prompt) => ({ ...SHELL, prompt }));

const whileSecondPrompts: SessionStyle['commandEnd'] = (lines, start, { secondPrompt }) => {
  let end = start + 1;
  while (secondPrompt.test(lines[end] ?? '') || isDirectiveLine(lines[end] ?? '')) end++;
  return end;
};

const PYTHONS: SessionStyle[] = [
  { prompt: /^>>>(?: |$)/, secondPrompt: /^\.\.\.(?: |$)/, commandEnd: whileSecondPrompts },
  {
    prompt: /^In \[\d+\]:(?: |$)/,
    secondPrompt: /^ +\.{3,}:(?: |$)/,
    commandEnd: whileSecondPrompts,
  },
];

/** The prompt that the info string gives to commands that were written without one. */
function declaredPrompt({ promptUser, promptHost, lineMarks }: FenceInfo): string | undefined {
  if (promptUser || promptHost) {
    return `[${promptUser ?? 'user'}@${promptHost ?? 'localhost'}] ${promptUser === 'root' ? '#' : '$'}`;
  }
  return lineMarks.some(({ state }) => state === 'output') ? '$' : undefined;
}

/** The kind of session that a block could be; nothing for ordinary code. */
function sessionStyleOf(
  lines: readonly string[],
  info: FenceInfo,
  grammarId: string | undefined,
): SessionStyle | undefined {
  if (declaredPrompt(info)) return SHELL;
  const first = lines.find((line) => !/^\s*(?:#|$)/.test(line) && !isDirectiveLine(line)) ?? '';
  const startsBlock = ({ prompt }: SessionStyle): boolean => prompt.test(first);

  if (isShell(info, grammarId)) {
    if (/^#! ?\//.test(lines[0]!)) return undefined;
    const hasUsualPrompt = lines.some((line) => SHELL.prompt.test(line));
    return hasUsualPrompt ? SHELL : RARE_SHELLS.find(startsBlock);
  }
  if (/^(?:pycon|doctest|ipython|py(?:thon)?-(?:repl|console))$/.test(info.language)) {
    return PYTHONS.find(({ prompt }) => lines.some((line) => prompt.test(line)));
  }
  // Further down a Python file, `>>>` is a doctest. A pasted session may start with its banner.
  if (grammarId !== 'python') return undefined;
  return /^Python \d\.\d/.test(first) ? PYTHONS[0] : PYTHONS.find(startsBlock);
}

const SHELL_GRAMMARS = new Set(['bash', 'shell-session', 'powershell', 'batch']);
const SCRIPT_FILE = /\.(?:sh|bash|zsh|fish|ps1|psm1|bat|cmd)$|(?:^|\/)\.[\w.]+$/i;

function isShell({ language }: FenceInfo, grammarId: string | undefined): boolean {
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
