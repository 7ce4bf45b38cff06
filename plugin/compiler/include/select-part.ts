import { sharedIndent } from '../../core/lines/line.js';
import { quote } from '../../core/problem.js';

const LINES = /^L(\d+)(?:(-)(?:L?(\d+))?)?$/i;
/** `// #region name`, in any comment syntax, and C#'s and Python's `#region name`. */
const REGION = /^[^\w]*?(?:REM\s+)?#\s?(?:pragma )?(end)?region\b[ \t]*([\w.:-]*\w)?/i;

/** Java's and Kotlin's `// region name`, and Visual Basic's `#Region "name"` … `#End Region`. */
const LOOSE_REGION =
  /^\s*(?:(?:\/\/|<!--)\s*|#)(end ?)?region(?:\s+"?([\w.:-]*\w)"?)?\s*(?:-->)?$/i;

/** The part of a file that `#L3-L10` or `#name` asks for. Falls back to all of it, with a warning. */
export function selectPart(text: string, part: string, warn: (message: string) => void): string {
  const lines = text.split('\n');
  const selected = LINES.test(part)
    ? selectLines(lines, part, warn)
    : selectRegion(lines, part, warn);
  if (!selected) return text;
  const indent = sharedIndent(selected);
  return selected.map((line) => line.slice(indent.length)).join('\n');
}

function selectLines(
  lines: string[],
  part: string,
  warn: (message: string) => void,
): string[] | undefined {
  const [, from, isRange, to] = LINES.exec(part)!;
  const ends = [
    Number(from),
    Number(to ?? (isRange ? Math.max(lines.length, Number(from)) : from)),
  ];
  const [first, last] = [Math.min(...ends), Math.max(...ends)];
  if (first < 1 || last > lines.length) {
    warn(`${quote(`#${part}`)} is outside the file. Use lines 1 to ${lines.length}.`);
  }
  const selected = lines.slice(Math.max(first - 1, 0), last);
  return selected.length ? selected : undefined;
}

function selectRegion(
  lines: string[],
  name: string,
  warn: (message: string) => void,
): string[] | undefined {
  const isStart = (marker: string[] | null): boolean => !marker?.[1] && marker?.[2] === name;
  // A comment that happens to say "region" is no marker in a file that writes `#region`.
  const pattern = lines.some((line) => isStart(REGION.exec(line))) ? REGION : LOOSE_REGION;
  const markers = lines.map((line) => pattern.exec(line));
  const start = markers.findIndex(isStart);
  if (start < 0) {
    warn(`The file has no region ${quote(name)}. Mark it with #region and #endregion comments.`);
    return undefined;
  }
  const selected: string[] = [];
  let depth = 1;
  for (let index = start + 1; index < lines.length; index++) {
    const marker = markers[index];
    if (!marker) selected.push(lines[index]!);
    else if (!marker[1]) depth++;
    else if (--depth === 0 || marker[2] === name) return selected;
  }
  warn(`The region ${quote(name)} has no end. Add an #endregion comment.`);
  return selected;
}
