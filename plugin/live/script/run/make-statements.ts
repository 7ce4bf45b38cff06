import { depthChange, insertAll, tokensOf, type Insertion, type Token } from './tokens.js';

/** Words after which an expression or a name must follow, so that no statement can start. */
const NEEDS_MORE =
  /^(?:default|new|typeof|void|await|yield|in|of|instanceof|else|do|extends|as|function|async)$/;
const GENERIC_ARROW = /<\w+\s*(?:,|extends\s)/y;

/**
 * Makes valid statements of what people write in examples: JSX that stands alone or in a row,
 * a function or class without a name, a `return`, and a line that starts with a parenthesis.
 * Each JSX root becomes a call of `__show`.
 */
export function makeStatements(code: string): string {
  const insertions: Insertion[] = [];
  let depth = 0;
  let previous: Token | undefined;
  let isInChild = false;

  // The tokenizer takes `<` after a value for "less than", so it is started afresh at each root.
  for (let from: number | undefined = 0; from !== undefined;) {
    const tokens = tokensOf(code, from, true);
    from = undefined;
    let jsxEnd = 0;
    for (const token of tokens) {
      const { value, start } = token;
      if (start < jsxEnd) continue;
      const rest = code.slice(start, start + 100);
      const isAtStatement = depth === 0 && startsStatement(previous, token);
      const followsRoot = previous?.type === 'Root';
      previous = token;
      depth += depthChange(token);

      // `{items.map(…)}` among roots is a child too, and no block.
      if (followsRoot && value === '{') {
        insertions.push([start, '__show(<>']);
        isInChild = true;
      } else if (isInChild && depth === 0) {
        insertions.push([start + 1, '</>);']);
        isInChild = false;
        previous = { ...token, type: 'Root', value: ';' };
      }

      GENERIC_ARROW.lastIndex = start;
      if (token.type === 'JSXPunctuator' && GENERIC_ARROW.test(code)) {
        from = start + 1;
        break;
      }
      const isRoot = isAtStatement && /^<[a-z_$>]/i.test(rest);
      if (isRoot || (token.type === 'JSXPunctuator' && value === '<')) {
        jsxEnd = endOfElement(code, start);
        previous = { ...token, ...(isRoot ? { type: 'Root', value: ';' } : { value: ')' }) };
        if (!isRoot) continue;
        insertions.push([start, ';__show('], [jsxEnd, ');']);
        from = jsxEnd;
        break;
      }
      if (!isAtStatement) continue;
      if (/^(?:(?:async\s+)?function\s*\(|class\s*(?:extends\b|\{))/.test(rest)) {
        insertions.push([start, ';0,']);
      } else if (value === '(' && token.startsLine) {
        insertions.push([start, ';']);
      } else if (value === 'return') {
        insertions.push([start, ';', value.length]);
        previous = undefined;
      }
    }
  }
  return insertAll(code, insertions);
}

function startsStatement(previous: Token | undefined, token: Token): boolean {
  if (!previous || previous.value === ';') return true;
  if (!token.startsLine) return previous.value === '}' && token.value === '<';
  return previous.type === 'Punctuator'
    ? /^(?:[)\]}>]|\+\+|--)$/.test(previous.value)
    : !NEEDS_MORE.test(previous.value);
}

/** The offset after the JSX element at `start`; the end of the code when it is never closed. */
function endOfElement(code: string, start: number): number {
  let open = 0;
  let previous = '';
  let isClosingTag = false;
  for (const { type, value, start: offset } of tokensOf(code, start, true)) {
    if (type === 'JSXPunctuator') {
      if (value === '<') open++;
      else if (value === '/' && previous === '<') isClosingTag = true;
      else if (value === '>') {
        open -= isClosingTag ? 2 : previous === '/' ? 1 : 0;
        isClosingTag = false;
        if (open <= 0) return offset + 1;
      }
    }
    previous = value;
  }
  return code.length;
}
