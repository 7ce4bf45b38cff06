import { isDirectiveLine } from './find-directives.js';
import type { SessionStyle } from './session.js';

const HERE_DOCUMENT = /(?<!<)<<-?\s*["'\\]?([a-z_]\w*)/i;
const GOES_ON = /(?:\\|&&|\||\s`)$/;

/** The index after the last line of the shell command at `start`. */
export function shellCommandEnd(
  lines: readonly string[],
  start: number,
  { prompt, secondPrompt }: SessionStyle,
): number {
  let open: OpenQuote | undefined;
  let terminator: string | undefined;
  /** Where the command ends if its quote or here-document turns out never to be closed. */
  let fallback: number | undefined;
  for (let index = start; index < lines.length; index++) {
    const line = lines[index]!.replace(index > start ? secondPrompt : prompt, '');
    if (terminator) {
      if (line.trim() === terminator) return index + 1;
      continue;
    }
    if (index > start && prompt.test(line) && (!open || open.mayBeApostrophe)) {
      return fallback ?? index;
    }
    if (index > start && !open && isDirectiveLine(line)) continue;

    const scanned = scanQuotes(line, open);
    open = scanned.open;
    terminator = HERE_DOCUMENT.exec(scanned.code)?.[1];
    if (terminator || open) fallback ??= index + 1;
    else if (GOES_ON.test(scanned.code.trimEnd())) fallback = undefined;
    else return index + 1;
  }
  return fallback ?? lines.length;
}

interface OpenQuote {
  character: string;
  /** As in `it's`, which a later `'` closes only by chance. */
  mayBeApostrophe: boolean;
}

/** Gives a line without its comment, and the quote that it leaves open. */
function scanQuotes(
  line: string,
  alreadyOpen: OpenQuote | undefined,
): { code: string; open: OpenQuote | undefined } {
  let open = alreadyOpen;
  for (let index = 0; index < line.length; index++) {
    const character = line[index]!;
    const before = line[index - 1] ?? ' ';
    if (character === '\\' && open?.character !== "'") index++;
    else if (open) open = character === open.character ? undefined : open;
    else if (character === '#' && before === ' ') return { code: line.slice(0, index), open };
    else if (character === '"' || character === "'") {
      open = { character, mayBeApostrophe: /[\p{L}\d]/u.test(before) };
    }
  }
  return { code: line, open };
}
