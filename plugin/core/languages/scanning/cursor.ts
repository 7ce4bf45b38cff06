import { token, type Embed, type Piece } from './pieces.js';

/** Far beyond real code, and well within a browser's stack. */
const MOST_DEPTH = 100;

/** A place in a text that only moves forwards, so no input can make a scan backtrack. */
export class Cursor {
  position = 0;

  constructor(
    readonly text: string,
    readonly embed: Embed,
    private depth = 0,
  ) {}

  /** Empty at the end. */
  get next(): string {
    return this.text[this.position] ?? '';
  }

  /** Patterns must be sticky. */
  sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.position;
    return pattern.test(this.text);
  }

  /** Empty where the pattern does not match. */
  take(pattern: RegExp): string {
    return this.sees(pattern) ? this.advance(pattern.lastIndex - this.position) : '';
  }

  takeToken(type: string, pattern: RegExp): Piece | undefined {
    const text = this.take(pattern);
    return text ? token(type, text) : undefined;
  }

  advance(length = 1): string {
    const text = this.text.slice(this.position, this.position + length);
    this.position += text.length;
    return text;
  }

  /** For a part of the text whose end is known before it is scanned. */
  over(text: string): Cursor {
    return new Cursor(text, this.embed, this.depth);
  }

  /** Runs a scan that may lead to itself. Past the depth limit the rest of the text is plain. */
  nested(scan: () => Piece[]): Piece[] {
    if (this.depth >= MOST_DEPTH) return [this.advance(Infinity)];
    this.depth++;
    const pieces = scan();
    this.depth--;
    return pieces;
  }
}
