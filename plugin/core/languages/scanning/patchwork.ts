import { append, token, type Parser, type Piece } from './pieces.js';

/** A letter to most grammars, and syntax to none. */
const STAND_IN = '\uFFFC';

/**
 * Text for a grammar, with parts that are coloured already and that the grammar must not read:
 * the `${…}` of a CSS template, or the fences of Markdown.
 */
export class Patchwork {
  private text = '';
  private readonly patches: { start: number; end: number; pieces: Piece[] }[] = [];

  addText(text: string): void {
    this.text += text;
  }

  /** The grammar sees a word in its place. */
  addWord(pieces: Piece[]): void {
    this.patches.push({ start: this.text.length, end: this.text.length + 1, pieces });
    this.text += STAND_IN;
  }

  /** The grammar sees nothing in its place. */
  addUnseen(pieces: Piece[]): void {
    this.patches.push({ start: this.text.length, end: this.text.length, pieces });
  }

  parse(parser: Parser): Piece[] {
    let offset = 0;
    let index = 0;
    const restore = (piece: Piece): Piece[] => {
      if (typeof piece !== 'string') return [token(piece.type, piece.content.flatMap(restore))];
      const restored: Piece[] = [];
      const end = offset + piece.length;
      for (let patch; (patch = this.patches[index]) && patch.end <= end; index++) {
        restored.push(this.text.slice(offset, patch.start));
        append(restored, patch.pieces);
        offset = patch.end;
      }
      restored.push(this.text.slice(offset, end));
      offset = end;
      return restored;
    };
    // The empty text takes an unseen part at the very start.
    return ['', ...parser(this.text)].flatMap(restore);
  }
}
