import type { TokenStream } from 'prism-code-editor/prism';
import type { Parser, Piece } from '../../../core/languages/scanning.js';
import { streamOf } from './languages.js';

/** Shorter texts are tokenized in next to no time. */
const LONG_TEXT = 2000;
/** A keyword that starts a line that is hardly indented, and is neither a key nor in a list. */
const STATEMENT_START =
  /(?<=\n(?: {2}|\t)?)(?=(?:const|let|function|class|export|interface|return) (?!\s*:))(?<![<,]\s*)/;

const isMark = (piece: Piece, mark: string): boolean =>
  typeof piece !== 'string' && piece.type === 'punctuation' && piece.content[0] === mark;

/** Tokenizes a statement with the next one's keyword after it. Gives nothing if it has not ended there. */
function closedStream(text: string, parse: Parser): TokenStream | undefined {
  const pieces = parse(text);
  const [keyword] = pieces.splice(-2);
  if (typeof keyword === 'string' || keyword?.type !== 'keyword') return undefined;
  let depth = 0;
  for (const piece of pieces) {
    if (isMark(piece, '(')) depth++;
    else if (depth && isMark(piece, ')')) depth--;
  }
  return depth ? undefined : streamOf(pieces);
}

/**
 * prism-code-editor tokenizes the whole text at each key press. This tokenizes only the statements of a
 * long script that have changed.
 */
export function cachingStatements(parse: Parser): (code: string) => TokenStream {
  let known = new Map<string, TokenStream | undefined>();
  return (code) => {
    const parts = code.length < LONG_TEXT ? [code] : code.split(STATEMENT_START);
    const used: typeof known = new Map();
    const stream: TokenStream = [];
    let index = 0;
    for (; index < parts.length - 1; index++) {
      const next = parts[index + 1]!;
      const text = parts[index] + next.slice(0, next.indexOf(' ') + 1);
      const tokens = known.has(text) ? known.get(text) : closedStream(text, parse);
      used.set(text, tokens);
      if (!tokens) break;
      for (const token of tokens) stream.push(token);
    }
    if (index) known = used;
    return stream.concat(streamOf(parse(parts.slice(index).join(''))));
  };
}
