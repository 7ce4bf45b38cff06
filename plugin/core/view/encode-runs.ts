import { FIRST_LETTER, GAP_AND_WORD, gapPath, PATH_SEPARATOR, sharedDepth } from './runs.js';
import type { Run } from './types.js';

/** Beyond this many words, a number compresses better than a letter for each. */
const MAX_REPEATS = 10;

/** The inverse of `decodeRuns`. Adds new token class stacks to `paths`. */
export function encodeRuns(input: readonly Run[], paths: string[]): string {
  const runs = mergeRuns(input);
  const text = runs.map((run) => run.text).join('');
  if (runs.at(-1)?.path.length === 0) runs.pop();

  let encoded = '';
  let position = 0;
  let previous: readonly string[] = [];
  /** The last run's trailing white space, held back since the next bare letter may skip it for free. */
  let gap: Run = { text: '', path: [] };

  const write = (path: readonly string[], length: number, repeats: number): void => {
    const letter = letterIn(paths, path.join(PATH_SEPARATOR));
    encoded += repeats ? letter.repeat(repeats) : `${length}${letter}`;
    position += length;
    previous = path;
  };
  const writeGap = (): void => {
    if (gap.text) write(gap.path, gap.text.length, 0);
    gap = { text: '', path: [] };
  };

  for (const { text: runText, path } of runs) {
    const body = runText.trimEnd();
    const lead = /^\s/.test(runText);
    if (lead || !samePath(gap.path, gapPath(previous, path))) writeGap();
    if (body) {
      const length = gap.text.length + body.length;
      // Bare letters leave white space outside the token, so a token that holds some needs a length.
      const mayBeBare =
        path.length === 0 ||
        !/\s/.test(body) ||
        (!lead && countWords(text, position, length) === 1);
      const repeats = mayBeBare ? countWords(text, position, length) : 0;
      if (!repeats) writeGap();
      write(path, repeats ? length : body.length, repeats);
    }
    gap = { text: runText.slice(body.length), path };
  }
  writeGap();
  return encoded;
}

/** The same runs for another table, to which their token class stacks are added. */
export const movedRuns = (encoded: string, from: readonly string[], to: string[]): string =>
  encoded.replace(/\D/g, (letter) => letterIn(to, from[letter.charCodeAt(0) - FIRST_LETTER]!));

const letterIn = (paths: string[], path: string): string =>
  String.fromCharCode(FIRST_LETTER + indexIn(paths, path));

/** Past this the letters would be lone surrogates, which do not survive being written as UTF-8. */
const MAX_PATHS = 0xd800 - FIRST_LETTER;

/** A search of the table would be slow for `ansi` blocks, where every colour is an entry. */
const indexes = new WeakMap<string[], Map<string, number>>();

/** Adds the path if it is new. Once the table is full, a new path gets the entry for plain text. */
function indexIn(paths: string[], path: string): number {
  const index = indexes.get(paths) ?? new Map<string, number>();
  indexes.set(paths, index);
  for (let at = index.size; at < paths.length; at++) index.set(paths[at]!, at);
  const known = index.get(path);
  if (known !== undefined) return known;
  return path && paths.length >= MAX_PATHS - 1 ? indexIn(paths, '') : paths.push(path) - 1;
}

/** How many bare letters cover exactly this text; 0 if that takes more than `MAX_REPEATS`, or none do. */
function countWords(text: string, start: number, length: number): number {
  GAP_AND_WORD.lastIndex = start;
  for (let count = 1; count <= MAX_REPEATS; count++) {
    GAP_AND_WORD.exec(text);
    if (GAP_AND_WORD.lastIndex === start + length) return count;
  }
  return 0;
}

function samePath(a: readonly string[], b: readonly string[]): boolean {
  return a.length === b.length && sharedDepth(a, b) === a.length;
}

function mergeRuns(runs: readonly Run[]): Run[] {
  const merged: Run[] = [];
  for (const { text, path } of runs) {
    const last = merged.at(-1);
    if (last && samePath(last.path, path)) last.text += text;
    else if (text) merged.push({ text, path });
  }
  return merged;
}
