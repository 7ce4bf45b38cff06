import { endOfGroup, tokensOfTypeScript } from './tokens.js';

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
