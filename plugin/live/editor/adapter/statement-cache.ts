import { languages, tokenize, tokenizeText, type TokenStream } from 'prism-code-editor/prism';

/** Shorter texts are tokenized in well under a frame. */
const LONG_TEXT = 2000;
/** A line that is hardly indented and starts a statement, which JSX text practically never does. */
const STATEMENT_START = /^(?=(?: {2}|\t)?(?:const|let|function|class|export|interface|return) )/m;

/** Whether a template or comment is left open, so that the next part belongs to it. */
function isLeftOpen(tokens: TokenStream): boolean {
  return tokens.some((token) =>
    typeof token === 'string'
      ? token.includes('`')
      : token.type === 'comment' && /^\/\*(?![^]*\*\/$)/.test(token.content as string),
  );
}

/**
 * The library tokenizes the whole text at each key press. This gives a script grammar that
 * tokenizes only the statements of a long text that have changed.
 */
export function cachingStatements(id: string): (typeof languages)[string] {
  const grammar = languages[id]!;
  let known = new Map<string, TokenStream>();
  return {
    [tokenize](code) {
      if (code.length < LONG_TEXT) return tokenizeText(code, grammar);
      const used = new Map<string, TokenStream>();
      const tokens: TokenStream = [];
      const parts = code.split(STATEMENT_START);
      for (const [index, part] of parts.entries()) {
        const partTokens = known.get(part) ?? tokenizeText(part, grammar);
        used.set(part, partTokens);
        if (isLeftOpen(partTokens)) {
          tokens.push(...tokenizeText(parts.slice(index).join(''), grammar));
          break;
        }
        tokens.push(...partTokens);
      }
      known = used;
      return tokens;
    },
  };
}
