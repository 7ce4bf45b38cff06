/*
 * The compact form of a block's tokens: one letter for each run, which indexes the page's table of
 * paths. A letter after a number covers that many characters. A letter alone, the common case,
 * covers any white space, which lies outside the token, and then one word, quoted text, `//` comment
 * or other character.
 * Line breaks are ordinary characters of the text. What the runs leave over is plain.
 */
import type { Run } from './types.js';

/** The first character after the digits. */
export const FIRST_LETTER = 58;
export const PATH_SEPARATOR = '>';
export const GAP_AND_WORD = /(\s*)(\w+|".*?"|'.*?'|\/\/.*|[^]|)/y;

export function sharedDepth(a: readonly string[], b: readonly string[]): number {
  let depth = 0;
  while (depth < a.length && a[depth] === b[depth]) depth++;
  return depth;
}

/** White space between two runs belongs to what encloses them both. */
export function gapPath(before: readonly string[], after: readonly string[]): string[] {
  return after.slice(0, -1).slice(0, sharedDepth(before, after));
}

export function decodeRuns(text: string, encoded: string, paths: readonly string[]): Run[] {
  const runs: Run[] = [];
  let position = 0;
  let previous: string[] = [];
  const take = (length: number, path: string[]): void => {
    if (length) runs.push({ text: text.slice(position, (position += length)), path });
  };
  for (const code of encoded.match(/\d*\D/g) ?? []) {
    const joined = paths[code.charCodeAt(code.length - 1) - FIRST_LETTER];
    const path = joined ? joined.split(PATH_SEPARATOR) : [];
    if (code.length > 1) {
      take(parseInt(code), path);
    } else {
      GAP_AND_WORD.lastIndex = position;
      const [, gap = '', word = ''] = GAP_AND_WORD.exec(text) ?? [];
      take(gap.length, gapPath(previous, path));
      take(word.length, path);
    }
    previous = path;
  }
  take(text.length - position, []);
  return runs;
}
