import { DASH } from '../info/escapes.js';
import { plainTokenizer, type Tokenizer } from '../languages/tokenizer.js';
import { createLine, sharedIndent, type Line } from './line.js';

const stateOf = (change: Change): 'add' | 'remove' | undefined =>
  change === 'header' ? undefined : change;

const TOKEN_OF_CHANGE = { add: 'inserted', remove: 'deleted', header: 'coord' };

/** A plain `diff`, whose text stays as written. */
export function patchLines(code: string, tokenize?: Tokenizer): Line[] {
  const tokenized = tokenize?.(code);
  const lines = code.split('\n');
  return classifyDiff(lines, LONE_HEADER).map((change, index) => {
    const run = { text: lines[index]!, path: change ? [TOKEN_OF_CHANGE[change]] : [] };
    return createLine(tokenized?.[index] ?? [run], index, stateOf(change));
  });
}

/** A diff with syntax colours, whose signs move to the gutter. */
export function diffLines(code: string, tokenize: Tokenizer): Line[] {
  const written = code.split('\n');
  const changes = classifyDiff(written, LONE_HEADER_OF_CODE);
  const texts = removeSignColumn(written, changes);

  // Each version is tokenized whole, so a change inside a string or comment is coloured as one.
  const versionWithout = (other: Change): ReturnType<Tokenizer> => {
    const kept = texts.filter(
      (_, index) => changes[index] !== other && changes[index] !== 'header',
    );
    return (kept.length ? tokenize : plainTokenizer)(kept.join('\n'));
  };
  const before = versionWithout('add');
  const after = versionWithout('remove');
  let beforeIndex = 0;
  let afterIndex = 0;
  return changes.map((change, index) => {
    if (change === 'header')
      return createLine([{ text: texts[index]!, path: ['coord'] }], index, change);
    const oldRuns = change === 'add' ? undefined : before[beforeIndex++];
    const newRuns = change === 'remove' ? undefined : after[afterIndex++];
    return createLine(newRuns ?? oldRuns ?? [], index, change);
  });
}

const SPACE = /^[ \xa0]/;

function removeSignColumn(lines: readonly string[], changes: readonly Change[]): string[] {
  const context = lines.filter((_, index) => !changes[index]);
  const changed = lines.filter((_, index) => stateOf(changes[index])).map((line) => line.slice(1));
  const contextIndent = sharedIndent(context);
  // Even indentation on both sides means that the author left the context's sign column out.
  const isAligned = /^(?: {2})+$/.test(contextIndent) && /^(?: {2})+$/.test(sharedIndent(changed));
  const contextHasColumn = SPACE.test(contextIndent) && !isAligned;

  const unsigned = lines.map((line, index) =>
    stateOf(changes[index]) || (contextHasColumn && SPACE.test(line)) ? line.slice(1) : line,
  );
  const indent = sharedIndent(unsigned.filter((_, index) => changes[index] !== 'header'));
  return unsigned.map((line, index) =>
    changes[index] === 'header' ? line : line.slice(indent.length),
  );
}

type Change = 'add' | 'remove' | 'header' | undefined;

/** What starts a file's part of a patch, in Git, GNU diff and Subversion. */
const FILE_START = /^(?:diff --?[a-z]|index [\da-f]+\.\.|Index: \S+$)/;
/** What may stand between that and the first hunk. */
const FILE_DETAIL =
  /^(?:(?:old|new|new file|deleted file) mode |(?:dis)?similarity index |(?:rename|copy) (?:from|to) |Binary files |={10,}$)/;

/** A file's header that comes before any change, without its partner. */
const LONE_HEADER = /^(?:---|\+\+\+)(?: |$)/;
/** In a diff of SQL or Lua, `--- a remark` removes a comment, so a header must name a path. */
const LONE_HEADER_OF_CODE = /^(?:---|\+\+\+)(?: (?=\S*[/.]\w)\S+(?:\t|$)| ?$)/;
/** Word processors make a dash of the hyphen that starts a line. */
const REMOVAL = new RegExp(`^${DASH}`);

/** What each line of a diff is; `undefined` for context. */
function classifyDiff(lines: readonly string[], loneHeader: RegExp): Change[] {
  let hasSeenChange = false;
  let isBeforeHunk = false;
  return lines.map((line, index) => {
    // Further down, `--- x` is more likely the removal of `-- x`, unless it has its partner.
    const isFileHeader =
      (line.startsWith('--- ') && lines[index + 1]?.startsWith('+++ ')) ||
      (line.startsWith('+++ ') && lines[index - 1]?.startsWith('--- ')) ||
      (!hasSeenChange && loneHeader.test(line));
    if (isFileHeader) return 'header';
    if (/^@@(?:.*@@|\s*$)/.test(line) || FILE_START.test(line)) {
      hasSeenChange = line.startsWith('@@');
      isBeforeHunk = !hasSeenChange;
      return 'header';
    }
    if ((isBeforeHunk && FILE_DETAIL.test(line)) || line.startsWith('\\ No newline'))
      return 'header';
    const change = line[0] === '+' ? 'add' : REMOVAL.test(line) ? 'remove' : undefined;
    hasSeenChange ||= change !== undefined;
    return change;
  });
}
