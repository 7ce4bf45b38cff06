import { depthChange, type Token } from './tokens.js';

const CONTROL_WORD = /^(?:if|for|while|switch|catch)$/;

/**
 * Whether plain JavaScript calls a hook outside the braces of any function. An arrow without braces
 * counts as outside, which only makes the code run as a component when it need not.
 */
export function callsBareHooks(tokens: readonly Token[]): boolean {
  const open: { wordBefore: string; isFunctionBody: boolean }[] = [];
  let closed: (typeof open)[number] | undefined;

  return tokens.some((token, index) => {
    const before = tokens[index - 1]?.value ?? '';
    const change = depthChange(token);
    if (change > 0) {
      const followsParameters = before === ')' && !CONTROL_WORD.test(closed?.wordBefore ?? '');
      const isFunctionBody = token.value === '{' && (before === '=>' || followsParameters);
      open.push({ wordBefore: before, isFunctionBody });
    } else if (change < 0) {
      closed = open.pop();
    }
    return (
      /^use[A-Z]/.test(token.value) &&
      before !== 'function' &&
      isCalled(tokens, index) &&
      !open.some(({ isFunctionBody }) => isFunctionBody)
    );
  });
}

/** sucrase writes a call of an imported function as `name.call(…)` or `(0, name)(…)`. */
function isCalled(tokens: readonly Token[], index: number): boolean {
  const [next, second] = [tokens[index + 1]?.value, tokens[index + 2]?.value];
  return next === '(' || second === 'call' || (next === ')' && second === '(');
}
