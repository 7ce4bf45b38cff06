import { checkedParser } from '../checked-parser.js';
import type { Tokenizer } from '../types.js';
import { register } from './languages.js';

const ids = new WeakMap<Tokenizer, string>();
let count = 0;

/** The library's id for a site's own tokenizer. */
export function grammarOfTokenizer(tokenize: Tokenizer): string {
  if (!ids.has(tokenize))
    ids.set(tokenize, register(`notation-${count++}`, checkedParser(tokenize)));
  return ids.get(tokenize)!;
}
