import { DELIMITERS } from './delimiters.js';

/** Each index at which the delimiter that opens at `start` could close, nearest first. */
export function closersOf(text: string, start: number): number[] {
  const delimiter = DELIMITERS.get(text[start]);
  if (!delimiter) return [];
  if (delimiter.nests) return balancingCloser(text, start, delimiter.closer);

  const closers: number[] = [];
  for (let index = start + 1; index < text.length; index++) {
    if (text[index] === '\\') index++;
    else if (text[index] === delimiter.closer) closers.push(index);
  }
  // As in JavaScript, `//` is no regex.
  return delimiter.form === 'regex' ? closers.filter((index) => index > start + 1) : closers;
}

function balancingCloser(text: string, start: number, closer: string): [number] | [] {
  let depth = 0;
  for (let index = start; index < text.length; index++) {
    const character = text[index];
    // After a letter, a quote is an apostrophe.
    const opensQuote = DELIMITERS.get(character)?.form === 'quoted' && !/\w/.test(text[index - 1]!);
    if (opensQuote) index = closersOf(text, index)[0] ?? index;
    else if (character === text[start]) depth++;
    else if (character === closer && --depth === 0) return [index];
  }
  return [];
}
