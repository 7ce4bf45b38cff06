import { formatValue } from './format-value.js';

export interface Fault {
  message: string;
  /** In the block, from 1, where that is known. */
  line?: number;
}

/** `line` is where the error was thrown. Those of the parser and of our guards know better themselves. */
export function describeError(error: unknown, line: number | undefined): Fault {
  const { loc } = Object(error) as { loc?: { line: number } };
  // Parsers end their messages with a position, whose column our insertions have moved.
  const message = formatValue(error).replace(loc ? / \(\d+:\d+\)$/ : '', '');
  return { message, line: loc?.line ?? line };
}
