import type { Token } from 'acorn';
import { tokenize } from './parser.js';

/** The `<` of `<T,>(x) => x`, which the tokenizer would take for a tag. */
const TYPE_PARAMETERS = /<(?=\w+\s*(?:,|extends\s)|[A-Z]\w*>\(\w+\??:)/g;
const DEPTH_CHANGES: Record<string, number> = {
  '(': 1,
  '[': 1,
  '{': 1,
  '${': 1,
  ')': -1,
  ']': -1,
  '}': -1,
};

/** The tokens of a text that need be no program, as far as they can be made out. */
export function tokensOfTypeScript(code: string): Token[] {
  const tokens: Token[] = [];
  try {
    for (const token of tokenize(code.replace(TYPE_PARAMETERS, ' '))) tokens.push(token);
  } catch {
    // The parser reports what is wrong there, if anything still is once statements are separated.
  }
  return tokens;
}

/** The index of the token that closes the bracket or JSX element at `first`; for other tokens, `first`. */
export function endOfGroup(tokens: readonly Token[], first: number): number {
  let depth = 0;
  for (let index = first; index < tokens.length; index++) {
    const labelAt = (offset: number): string => tokens[index + offset]?.type.label ?? '';
    const label = labelAt(0);
    // A tag counts twice if it opens an element, and its `>` takes one off again.
    if (label === 'jsxTagStart') depth += labelAt(1) === '/' ? 0 : 2;
    else if (label === 'jsxTagEnd')
      depth -= labelAt(-1) === '/' && labelAt(-2) !== 'jsxTagStart' ? 2 : 1;
    else depth += DEPTH_CHANGES[label] ?? 0;
    if (depth <= 0) return index;
  }
  return tokens.length;
}
