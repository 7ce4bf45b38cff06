const MOST_LINES = 100;
const MOST_CHARACTERS = 2000;

/** A block's console keeps the latest lines. */
export function addLogLine(lines: string[], text: string): void {
  if (lines.push(text.slice(0, MOST_CHARACTERS)) > MOST_LINES) lines.shift();
}
