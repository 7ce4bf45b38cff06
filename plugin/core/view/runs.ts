/*
 * The compact form of a block's tokens: a string with one letter for each run. The letter is an
 * index into `paths`, the page's table of token class stacks.
 *
 * - A letter after a number covers that many characters.
 * - A bare letter, the common case, skips any white space, and then covers one word, quoted text,
 *   `//` comment or other character. The white space stays outside the token.
 *
 * Line breaks count as ordinary characters. Any text after the last run is plain.
 */
import type { Run } from './types.js';

/** The character code for index 0: the first after the digits, which are kept for lengths. */
export const FIRST_LETTER = 58;
export const PATH_SEPARATOR = '>';
export const GAP_AND_WORD = /(\s*)(\w+|".*?"|'.*?'|\/\/.*|[^]|)/y;

export function sharedDepth(a: readonly string[], b: readonly string[]): number {
  let depth = 0;
  while (depth < a.length && a[depth] === b[depth]) depth++;
  return depth;
}

/** The class stack of white space between two runs: the tokens that enclose them both. */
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
