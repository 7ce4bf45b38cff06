import type { Cursor } from '../scanning/cursor.js';
import type { Dialect } from './dialect.js';

const ANYTHING = /(?:)/y;
const A_NAME = /[ \t]+(?!(?:in|of|as|instanceof)\s)[\w$#\xa0-\uffff]/y;

const table = (rows: [words: string, following: RegExp][]): Map<string, RegExp> =>
  new Map(rows.flatMap(([words, next]) => words.split(' ').map((word) => [word, next] as const)));

/** Keywords, with what must follow those that are also good names. */
const KEYWORDS = table([
  [
    'as await break case catch class const continue debugger default delete do else enum export ' +
      'extends finally for function if implements import in instanceof interface let new null of ' +
      'package private protected public return static super switch this throw try typeof ' +
      'undefined var void while with yield',
    ANYTHING,
  ],
  ['assert', /\s*\{/y],
  ['async', /\s*(?:[\w$(<*[#\xa0-\uffff]|$)/y],
  ['from', /\s*(?:['"]|$)/y],
  ['get set', /[ \t]+[\w$#[\xa0-\uffff]/y],
  ['using accessor', A_NAME],
]);

const TYPE_KEYWORDS = table([
  ['abstract declare keyof readonly require', ANYTHING],
  ['asserts infer namespace override unique', A_NAME],
  ['is satisfies', /\s+[\w$({['"`\xa0-\uffff]/y],
  ['module', /[ \t]+[\w$'"]/y],
  ['type', /[ \t]*[{*]|[ \t]+(?!(?:in|of|as)\s)[\w$\xa0-\uffff]/y],
]);

/** For the word that the cursor has just passed. */
export function isKeyword(word: string, cursor: Cursor, { hasTypes }: Dialect): boolean {
  const following = KEYWORDS.get(word) ?? (hasTypes ? TYPE_KEYWORDS.get(word) : undefined);
  return following !== undefined && cursor.sees(following);
}
