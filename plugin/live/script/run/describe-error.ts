import { formatValue } from './format-value.js';

/** An error's message, and its line in the block, from 1, where that is known. */
export function describeError(
  error: unknown,
  scriptName: string,
): { message: string; line?: number } {
  const { loc, stack = '' } = Object(error) as { loc?: { line: number }; stack?: string };
  const line = loc?.line ?? (parseInt(String(stack).split(`${scriptName}:`)[1] ?? '') || undefined);
  // sucrase ends its messages with a position, whose column our insertions have moved.
  return { message: formatValue(error).replace(loc ? / \(\d+:\d+\)$/ : '', ''), line };
}
