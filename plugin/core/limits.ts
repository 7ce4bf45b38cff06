/** Far above real use, and low enough that a grammar's worst case stays short. */
export const LIMITS = {
  characters: 200_000,
  lines: 5_000,
  lineLength: 5_000,
  infoLength: 2_000,
} as const;

/** Says which limit a block is past, if any. */
export function exceededLimit(code: string): string | undefined {
  if (code.length > LIMITS.characters) return `more than ${LIMITS.characters} characters`;
  const lines = code.split('\n');
  if (lines.length > LIMITS.lines) return `more than ${LIMITS.lines} lines`;
  if (lines.some((line) => line.length > LIMITS.lineLength)) {
    return `a line of more than ${LIMITS.lineLength} characters`;
  }
  return undefined;
}
