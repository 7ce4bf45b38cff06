import type { IGrammar, StateStack } from 'shiki/textmate';
import type { Run } from '../../../core/view/types.js';
import type { Look } from './look.js';
import { isShownCode } from './token-type.js';

/** The runs of each line. One pass serves both themes, as scopes do not depend on them. */
export function scan(code: string, grammar: IGrammar, look: Look): Run[][] {
  const paths = new Map<string, string[]>();
  const pathOf = (scopes: string[], isBlank: boolean): string[] => {
    const key = `${isBlank} ${scopes.join(' ')}`;
    if (!paths.has(key)) {
      const path = [isShownCode(scopes) ? 'code-block' : '', look.classesOf(scopes, isBlank)];
      paths.set(key, path.filter(Boolean));
    }
    return paths.get(key)!;
  };

  let state: StateStack | null = null;
  return code.split('\n').map((line) => {
    // Shiki shows a grammar no empty line, and some would take one for the end of a block.
    if (!line) return [];
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;

    const runs: Run[] = [];
    tokens.forEach(({ startIndex, scopes }, index) => {
      const text = line.slice(index && startIndex, tokens[index + 1]?.startIndex);
      if (!text) return;
      const path = pathOf(scopes, !text.trim());
      const last = runs.at(-1);
      if (last?.path.join() === path.join()) last.text += text;
      else runs.push({ text, path });
    });
    return runs;
  });
}
