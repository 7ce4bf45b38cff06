/** The white space that starts every line that is not blank. */
export function sharedIndent(lines: readonly string[]): string {
  let shared: string | undefined;
  for (const line of lines) {
    if (!line.trim()) continue;
    shared ??= /^[ \t]*/.exec(line)![0];
    while (!line.startsWith(shared)) shared = shared.slice(0, -1);
  }
  return shared ?? '';
}
