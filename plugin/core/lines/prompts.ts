import type { FenceInfo } from '../info/fence-info.js';
import { isDirectiveLine } from './guess-comment.js';
import { shellCommandEnd } from './shell-command.js';
import { isShell } from './terminal.js';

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
export function declaredPrompt({
  promptUser,
  promptHost,
  lineMarks,
}: FenceInfo): string | undefined {
  if (promptUser || promptHost) {
    return `[${promptUser ?? 'user'}@${promptHost ?? 'localhost'}] ${promptUser === 'root' ? '#' : '$'}`;
  }
  return lineMarks.some(({ state }) => state === 'output') ? '$' : undefined;
}

/** The kind of session that a block could be; nothing for ordinary code. */
export function sessionStyleOf(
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
