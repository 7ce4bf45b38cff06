import { depthChange, insertAll, type Insertion, type Token } from './tokens.js';

/** Puts a call of `__tick` or `__each` into the head of every loop of plain JavaScript. */
export function guardLoops(code: string, tokens: readonly Token[]): string {
  const insertions: Insertion[] = [];
  tokens.forEach(({ type, value }, index) => {
    const isKeyword = type === 'IdentifierName' && !tokens[index - 1]?.value.endsWith('.');
    const opener = tokens[index + 1];
    if (!isKeyword || opener?.value !== '(') return;
    if (value === 'while') insertions.push([opener.start + 1, '__tick(),']);
    if (value !== 'for') return;

    const head = headOf(tokens, index + 1);
    const semicolon = head.findIndex((token) => token.value === ';');
    const of = head.find((token) => token.value === 'of');
    if (semicolon >= 0) {
      const hasCondition = head[semicolon + 1]?.value !== ';';
      insertions.push([head[semicolon]!.start + 1, hasCondition ? '__tick(),' : '__tick()']);
    } else if (of) {
      insertions.push([of.start + 2, ' __each('], [head.at(-1)!.start, ')']);
    }
  });
  return insertAll(code, insertions);
}

/** The tokens directly inside the parenthesis at `opener`, and the one that closes it. */
function headOf(tokens: readonly Token[], opener: number): Token[] {
  const head: Token[] = [];
  for (let index = opener + 1, depth = 1; depth > 0 && index < tokens.length; index++) {
    if (depth === 1) head.push(tokens[index]!);
    depth += depthChange(tokens[index]!);
  }
  return head;
}

const LOOP_MILLISECONDS = 1000;

export interface LoopGuard {
  __tick: () => true;
  __each: <Item>(items: Iterable<Item>) => Iterable<Item>;
}

/** Throws from loops that keep the page from its next task for too long, and from all once `isStale`. */
export function createLoopGuard(isStale: () => boolean): LoopGuard {
  let deadline: number | undefined;
  const __tick = (): true => {
    if (deadline === undefined) {
      deadline = Date.now() + LOOP_MILLISECONDS;
      setTimeout(() => (deadline = undefined));
    }
    if (Date.now() <= deadline && !isStale()) return true;
    throw new RangeError('A loop ran for more than a second, and was stopped.');
  };
  return {
    __tick,
    *__each(items) {
      for (const item of items) yield (__tick(), item);
    },
  };
}
