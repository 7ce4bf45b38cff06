import type { Token } from 'acorn';
import { tokenize } from './parse.js';

const OPENING_TAG = /^<[\p{ID_Start}_$>]/u;
const NAMELESS = /^(?:(?:async\s+)?function\s*\*?\s*[(<]|class\s*(?:extends\b|\{))/;

type IsProgram = (code: string) => boolean;

/** A statement that needs help: where it starts, and the text to put before it. */
interface Repair {
  start: number;
  prefix: string;
  /** That of a JSX root, which needs a semicolon after it too. */
  length?: number;
}

/**
 * Makes statements of what people write in examples that are no valid program: JSX after a line
 * without a semicolon or in a row, an arrow function likewise, and a function or class without a name.
 * Tokens only suggest the places. One counts if the parser takes all before it for a whole program,
 * so nothing is cut from its `if` or its loop.
 */
export function separateStatements(code: string, isProgram: IsProgram): string {
  let done = '';
  let rest = code;
  for (let repair; (repair = firstRepair(rest, isProgram));) {
    const { start, prefix, length } = repair;
    done += rest.slice(0, start);
    rest = prefix + rest.slice(start);
    if (length === undefined) continue;
    done += `${rest.slice(0, prefix.length + length)};`;
    rest = rest.slice(prefix.length + length);
  }
  return done + rest;
}

function firstRepair(code: string, isProgram: IsProgram): Repair | undefined {
  const tokens = tokensOfTypeScript(code);
  for (let index = 0; index < tokens.length; index = endOfGroup(tokens, index) + 1) {
    const { start, type, loc } = tokens[index]!;
    const previous = tokens[index - 1];
    const [before, rest] = [code.slice(0, start), code.slice(start)];
    const startsLine = previous && previous.loc!.end.line < loc!.start.line;

    if (OPENING_TAG.test(rest)) {
      const mayStart = !previous || startsLine || /^[;}]$/.test(previous.type.label);
      if (!mayStart || !isProgram(before)) continue;
      // After a value the tokenizer saw "less than", so it starts afresh.
      const element = tokensOfTypeScript(rest);
      const { length } = rest.slice(0, element[endOfGroup(element, 0)]?.end);
      const isComparison =
        !isProgram(rest.slice(0, length)) && isProgram(before + rest.split('\n', 1)[0]);
      if (!isComparison) return { start, prefix: ';', length };
    } else if (NAMELESS.test(rest)) {
      if (!/\basync +$/.test(before) && isProgram(before)) return { start, prefix: ';0,' };
    } else if (type.label === '(' && startsLine) {
      const next = tokens[endOfGroup(tokens, index) + 1]?.type.label;
      if ((next === '=>' || next === ':') && isProgram(before)) return { start, prefix: ';' };
    }
  }
  return undefined;
}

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
function tokensOfTypeScript(code: string): Token[] {
  const tokens: Token[] = [];
  try {
    for (const token of tokenize(code.replace(TYPE_PARAMETERS, ' '))) tokens.push(token);
  } catch {
    // The parser reports what is wrong there, if anything still is once statements are separated.
  }
  return tokens;
}

/** The index of the token that closes the bracket or JSX element at `first`; for other tokens, `first`. */
function endOfGroup(tokens: readonly Token[], first: number): number {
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
