import type { IGrammar, StateStack } from 'shiki/textmate';
import type { Run } from '../../../core/view/types.js';
import type { Look } from './look.js';
import { isShownCode } from './token-type.js';

/** Each token lists all its scopes, so far deeper code could take gigabytes within the time limit. */
const MOST_SCOPES = 500;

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
    if (tokens.some(({ scopes }) => scopes.length > MOST_SCOPES)) {
      throw new RangeError(`the code nests more than ${MOST_SCOPES} deep`);
    }

    const runs: Run[] = [];
    tokens.forEach(({ startIndex, scopes }, index) => {
      const text = line.slice(index && startIndex, tokens[index + 1]?.startIndex);
      for (const piece of withEndsApart(text)) {
        const path = pathOf(scopes, !piece.trim());
        const last = runs.at(-1);
        if (last?.path.join() === path.join()) last.text += piece;
        else runs.push({ text: piece, path });
      }
    });
    return runs;
  });
}

/** The white space at the start, the rest, and that at the end. */
function withEndsApart(text: string): string[] {
  const start = text.length - text.trimStart().length;
  const end = Math.max(text.trimEnd().length, start);
  return [text.slice(0, start), text.slice(start, end), text.slice(end)].filter(Boolean);
}
