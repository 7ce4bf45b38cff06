import type { Cursor } from '../scanning/cursor.js';
import { token, type Piece } from '../scanning/pieces.js';

const BEFORE_ARROW = /\s*=>/y;
const BEFORE_BODY = /\s*\{/y;
const FUNCTION_NAME = /^(?!(?:if|for|await|while|switch|catch|with|return)$).*[\w$\]*]$/;
/** Lists in lists make tokens in tokens, which something has to walk. */
const MOST_DEPTH = 12;

const isSpace = (piece: Piece | undefined): boolean => typeof piece === 'string' && !piece.trim();

/** Only what follows its `)` shows a list to be parameters, so their token is made afterwards. */
export class ParameterLists {
  private readonly unclosed: { start: number; before: string }[] = [];

  constructor(
    private readonly pieces: Piece[],
    private readonly cursor: Cursor,
  ) {}

  /** Call once the `(` is among the pieces, with the word or symbol before it. */
  open(before: string): void {
    this.unclosed.push({ start: this.pieces.length, before });
  }

  /** Call once the `)` is among the pieces. */
  close(): void {
    const { pieces, cursor } = this;
    const list = this.unclosed.pop();
    if (!list || this.unclosed.length > MOST_DEPTH) return;
    const hasBody = cursor.sees(BEFORE_BODY) && FUNCTION_NAME.test(list.before);
    if (!hasBody && !cursor.sees(BEFORE_ARROW)) return;

    const start = list.start + Number(isSpace(pieces[list.start]));
    const end = pieces.length - 1 - Number(isSpace(pieces.at(-2)));
    if (start < end)
      pieces.splice(start, end - start, token('parameter', pieces.slice(start, end)));
  }
}
