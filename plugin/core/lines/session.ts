import type { BlockInput } from '../block.js';
import type { FenceInfo } from '../info/fence-info.js';
import { inRanges } from '../info/ranges.js';
import type { Tokenizer } from '../languages/tokenizer.js';
import { shellCommand, shellCommandQuoting } from './command-end.js';
import { isDirectiveLine } from './directives.js';
import { createLine, type Line } from './line.js';
import { isShell, promptStylesOf, type PromptStyle, type PromptStyles } from './prompts.js';

/** A line of a command. */
interface Input {
  prompt?: string;
  text: string;
}

/** Splits a session into prompts, commands and output; `undefined` when it has no prompt. */
export function sessionLines(
  { code, info, grammarId }: BlockInput,
  tokenize: Tokenizer,
): Line[] | undefined {
  if (info.prompt === '') return undefined;
  const written = code.split('\n');
  const styles = promptStylesOf(info, grammarId);
  const declared = declaredPrompt(info);
  const initial = initialStyles(written, info, styles);
  if (!declared && !initial.length) return undefined;

  const outputRanges = info.lineMarks.flatMap((mark) =>
    mark.state === 'output' ? mark.ranges : [],
  );
  const isOutput = written.map((_, index) => inRanges(outputRanges, index + 1));
  const session = new Session(written, isOutput, initial, styles.later);

  const lines: Line[] = [];
  let hasPrompt = false;
  while (lines.length < written.length) {
    const start = lines.length;
    const first = written[start]!;
    const typed = session.promptAt(start);
    const prompt = typed?.prompt ?? (first.trim() ? declared : undefined);
    if (prompt === undefined || isOutput[start]) {
      // Until a prompt shows, this may be a script, in whose strings and here-documents `$ ` is text.
      const mayBeScript = !hasPrompt && !declared && !info.prompt && isShell(info, grammarId);
      const count = mayBeScript ? session.countLines(start, first, styles.shell) : 1;
      for (const text of written.slice(start, start + count)) {
        lines.push(createLine([{ text, path: [] }], lines.length, 'output'));
      }
      continue;
    }
    hasPrompt = true;
    const style = typed?.style ?? styles.shell;
    const text = first.slice(typed?.prompt.length);
    const further = written.slice(start + 1, start + session.countLines(start, text, style));
    const inputs: Input[] = [{ prompt, text }, ...splitSecondPrompts(further, style)];
    const command = inputs.map((input) => input.text).join('\n');
    session.passCommand(command, style);
    tokenize(command).forEach((runs, offset) => {
      const shown = inputs[offset]!.prompt?.replace(/\s?$/, ' ');
      lines.push({ ...createLine(runs, start + offset), prompt: shown });
    });
  }
  return hasPrompt ? lines : undefined;
}

/** The prompt that the info string gives to commands that were written without one. */
function declaredPrompt(info: FenceInfo): string | undefined {
  const { promptUser, promptHost, lineMarks } = info;
  if (promptUser || promptHost) {
    return `[${promptUser ?? 'user'}@${promptHost ?? 'localhost'}] ${promptUser === 'root' ? '#' : '$'}`;
  }
  return lineMarks.some(({ state }) => state === 'output') ? (info.prompt ?? '$') : undefined;
}

/** Blank lines, remarks, and the banners that programs print as they start. */
const PREAMBLE =
  /^\s*(?:$|#|--|\/\/|::)|^(?:REM |Microsoft Windows \[|\(c\) |Python \d|\[(?:GCC|Clang)|Type ["']|IPython \d|psql \(|SQLite version |Enter "\.help|Loading \w+ environment)/;

/** The prompts that count from the top of a block; none for ordinary code. */
function initialStyles(
  lines: readonly string[],
  info: FenceInfo,
  { anywhere, atStart, shell, named }: PromptStyles,
): PromptStyle[] {
  if (info.prompt) return [...namedStyles(info.prompt, named), ...anywhere];
  if (declaredPrompt(info)) return [...anywhere, shell];
  if (/^#! ?\//.test(lines[0]!)) return [];
  const first = lines.find((line) => !PREAMBLE.test(line) && !isDirectiveLine(line)) ?? '';
  const starting = atStart.find(
    ({ prompt, firstLine }) => prompt.test(first) && firstLine?.test(first) !== false,
  );
  const styles = starting ? [...anywhere, starting] : anywhere;
  return lines.some((line) => styles.some(({ prompt }) => prompt.test(line))) ? styles : [];
}

/** Reads `prompt="…"`, which may list several with commas, as in Rouge. */
function namedStyles(names: string, style: PromptStyle): PromptStyle[] {
  const spellings = [names, ...names.split(',')].flatMap((name) => name.trim() || []);
  return Array.from(new Set(spellings), (name) => {
    const literal = name.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    // A prompt of one character needs its space: `$HOME` and `#!/bin/sh` have no prompt.
    const gap = name.length > 1 ? String.raw`\s?` : String.raw`(?:\s|$)`;
    return { ...style, prompt: new RegExp(`^${literal}${gap}`) };
  });
}

/** A `>` at the start of some lines only is a redirection, or the text of a here-document. */
function splitSecondPrompts(texts: readonly string[], { secondPrompt }: PromptStyle): Input[] {
  const typed = texts.filter((text) => !isDirectiveLine(text));
  const hasPrompts = [typed[0], typed.at(-1)].every((text) => secondPrompt?.test(text ?? ''));
  return texts.map((text) => {
    const prompt = hasPrompts ? secondPrompt?.exec(text)?.[0] : undefined;
    return { prompt, text: text.slice(prompt?.length) };
  });
}

/** A block's lines without their second prompts. They are joined once, as slices of a string are cheap. */
class Transcript {
  private readonly text: string;
  /** For each line, the offset after its line break. */
  private readonly ends: number[] = [];

  constructor(lines: readonly string[]) {
    this.text = lines.map((line) => `${line}\n`).join('');
    for (const line of lines) this.ends.push((this.ends.at(-1) ?? 0) + line.length + 1);
  }

  /** From the last `length` characters of line `start`, up to line `end`. */
  slice(start: number, length: number, end: number): string {
    const from = Math.max(this.ends[start]! - 1 - length, this.ends[start - 1] ?? 0);
    return this.text.slice(from, this.ends[end - 1]);
  }
}

/** A Windows path, which Git Bash's users write after `$`. Its last `\` joins no lines. */
const WINDOWS_FOLDER = /(?<=(?:\b[A-Z]:|\s\.\.?)(?:\\[^\s\\]{1,100}){0,20})\\$/;

/** Rewrites the line ends that posts mean otherwise than a shell does. Only the scanner sees the result. */
function forScanner(line: string, before: string | undefined): string {
  // A directive is taken out later, and a remark among options is not meant to end the command.
  if (before?.endsWith('\\') && (isDirectiveLine(line) || /^\s+#/.test(line))) return '\\';
  if (line.endsWith('\\')) return line.replace(WINDOWS_FOLDER, '/');
  // PowerShell continues a line with a backtick.
  return line.replace(/^([^`]* )`$/, '$1\\');
}

/** A search for a closing quote may read all the rest of a block, so only so many may fail. */
const MAX_FAILED_SEARCHES = 5;

/** Follows a session from the top, to know which prompts count and where each command ends. */
class Session {
  /** The prompts of programs that commands have started, innermost last. */
  private opened: PromptStyle[] = [];
  /** The prompts that count whatever is running. */
  private steady: readonly PromptStyle[];
  private hasStarted = false;
  private readonly transcripts = new Map<PromptStyle['secondPrompt'], Transcript>();
  private failedSearches = 0;
  /** The last result of `nextBoundary`, kept so that no line is searched again and again. */
  private boundary = 0;

  constructor(
    private readonly lines: readonly string[],
    private readonly isOutput: readonly boolean[],
    initial: readonly PromptStyle[],
    private readonly later: readonly PromptStyle[],
  ) {
    this.steady = initial;
  }

  promptAt(index: number): { style: PromptStyle; prompt: string } | undefined {
    const line = this.lines[index]!;
    for (const style of [...this.steady, ...this.opened]) {
      const prompt = style.prompt.exec(line)?.[0];
      if (prompt && !isDirectiveLine(line)) return { style, prompt };
    }
    return undefined;
  }

  /** Takes note of a command. Its prompt shows that any program started from there has ended. */
  passCommand(command: string, style: PromptStyle): void {
    this.start();
    const running = this.opened.slice(0, this.opened.indexOf(style) + 1);
    const started = this.later.filter(({ opener }) => opener?.test(command));
    this.opened = Array.from(new Set([...running, ...started]));
  }

  /** Once a block is known to be a session, any prompt that is unmistakable counts. */
  private start(): void {
    if (this.hasStarted) return;
    this.hasStarted = true;
    this.steady = [...this.steady, ...this.later.filter(({ isAmbiguous }) => !isAmbiguous)];
  }

  /** Counts the lines of the command at `start`, whose first line is `text` without its prompt. */
  countLines(start: number, text: string, style: PromptStyle): number {
    if (isDirectiveLine(this.lines[start]!)) return 1;
    if (text !== this.lines[start]) {
      this.start();
      // Other prompts may count now than when we last looked ahead.
      this.boundary = 0;
    }
    const limit = this.nextBoundary(start);
    const isShellCommand = style.measure === shellCommand;
    // A shell's `>` also starts npm's output, so it counts only in an unfinished command.
    const prompted = !isShellCommand && this.countByPrompts(start, limit, style);
    if (prompted) return prompted;

    const transcript = this.transcriptFor(style);
    const measured = style.measure(transcript.slice(start, text.length, limit));
    const own = transcript.slice(start, text.length, measured ? start + measured : limit);
    const upToEnd = transcript.slice(start, text.length, this.lines.length);
    const mayQuote = isShellCommand && /["']|<</.test(own);
    const count = (mayQuote && this.countQuoting(start, limit, upToEnd)) || measured;
    if (count) return count;

    // It is never finished. A reader can see too much in what they paste, but not too little.
    let end = limit;
    while (end > start + 1 && !this.lines[end - 1]!.trim()) end--;
    return this.countByPrompts(start, limit, style) ?? end - start;
  }

  /** Counts the lines of a shell command if it quotes the prompt at `limit`. */
  private countQuoting(start: number, limit: number, text: string): number | undefined {
    const isPromptNext = limit < this.lines.length && !this.isOutput[limit];
    if (!isPromptNext || this.failedSearches >= MAX_FAILED_SEARCHES) return undefined;
    const count = shellCommandQuoting(text, (line) => this.isBoundary(start + line));
    if (!count) this.failedSearches++;
    return count && start + count > limit ? count : undefined;
  }

  /** A prompt, or a line declared as output, ends the command before it. */
  private isBoundary(index: number): boolean {
    return this.isOutput[index]! || this.promptAt(index) !== undefined;
  }

  private nextBoundary(start: number): number {
    if (this.boundary > start) return this.boundary;
    this.boundary = start + 1;
    while (this.boundary < this.lines.length && !this.isBoundary(this.boundary)) this.boundary++;
    return this.boundary;
  }

  /** Counts a command's lines by its second prompts, if it has any. */
  private countByPrompts(start: number, limit: number, style: PromptStyle): number | undefined {
    let count: number | undefined;
    for (let index = start + 1; index < limit; index++) {
      const line = this.lines[index]!;
      if (style.secondPrompt?.test(line)) count = index - start + 1;
      else if (!isDirectiveLine(line)) break;
    }
    return count;
  }

  private transcriptFor({ secondPrompt, measure }: PromptStyle): Transcript {
    let transcript = this.transcripts.get(secondPrompt);
    if (!transcript) {
      const lines = this.lines.map((line) =>
        secondPrompt ? line.replace(secondPrompt, '') : line,
      );
      if (measure === shellCommand) {
        lines.forEach((line, index) => (lines[index] = forScanner(line, lines[index - 1])));
      }
      this.transcripts.set(secondPrompt, (transcript = new Transcript(lines)));
    }
    return transcript;
  }
}

const SCRIPT_FILE = /\.(?:sh|bash|zsh|fish|ps1|psm1|bat|cmd)$|(?:^|\/)\.[\w.]+$/i;

/** Shell blocks look like a terminal, unless they show a file. */
export function hasTerminalFrame(
  info: FenceInfo,
  grammarId: string | undefined,
  code: string,
): boolean {
  const frame = info.frame?.toLowerCase() ?? 'auto';
  if (frame !== 'auto') return frame === 'terminal';
  const isFile = code.startsWith('#!') || SCRIPT_FILE.test(info.title ?? '');
  return isShell(info, grammarId) && !isFile;
}
