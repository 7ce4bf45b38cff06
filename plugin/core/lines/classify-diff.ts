export type Change = 'add' | 'remove' | 'header' | undefined;

/** What starts a file's part of a patch, in Git, GNU diff and Subversion. */
const FILE_START = /^(?:diff --?[a-z]|index [\da-f]+\.\.|Index: \S+$)/;
/** What may stand between that and the first hunk. */
const FILE_DETAIL =
  /^(?:(?:old|new|new file|deleted file) mode |(?:dis)?similarity index |(?:rename|copy) (?:from|to) |Binary files |={10,}$)/;

/** What each line of a diff is; `undefined` for context. */
export function classifyDiff(lines: readonly string[]): Change[] {
  let hasSeenChange = false;
  let isBeforeHunk = false;
  return lines.map((line, index) => {
    // Further down, `--- x` is more likely the removal of `-- x`, unless it has its partner.
    const isFileHeader =
      (line.startsWith('--- ') && lines[index + 1]?.startsWith('+++ ')) ||
      (line.startsWith('+++ ') && lines[index - 1]?.startsWith('--- ')) ||
      (!hasSeenChange && /^(?:---|\+\+\+)(?: |$)/.test(line));
    if (isFileHeader) return 'header';
    if (/^@@(?:.*@@|\s*$)/.test(line) || FILE_START.test(line)) {
      hasSeenChange = line.startsWith('@@');
      isBeforeHunk = !hasSeenChange;
      return 'header';
    }
    if ((isBeforeHunk && FILE_DETAIL.test(line)) || line.startsWith('\\ No newline'))
      return 'header';
    const change = line[0] === '+' ? 'add' : line[0] === '-' ? 'remove' : undefined;
    hasSeenChange ||= change !== undefined;
    return change;
  });
}
