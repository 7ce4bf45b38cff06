export interface Token {
  /** Prism's class names, with spaces between them. */
  type: string;
  content: Piece[];
}

export type Piece = string | Token;

/** Gives a tree whose text is exactly the code. */
export type Parser = (code: string) => Piece[];

/** Colours code that stands inside another language. A language that is unknown stays plain. */
export type Embed = (language: string, code: string) => Piece[];

export const plainParser: Parser = (code) => [code];

export const token = (type: string, content: string | Piece[]): Token => ({
  type,
  content: typeof content === 'string' ? [content] : content,
});

export const punctuation = (text: string): Token => token('punctuation', text);

export const textOfPieces = (pieces: readonly Piece[]): string =>
  pieces.map((piece) => (typeof piece === 'string' ? piece : textOfPieces(piece.content))).join('');

/** Class names reach HTML, and these come from authors and their grammars. */
export const safeClasses = (classes: string): string => classes.replace(/[^\w -]/g, '-') || '-';

/** Makes a token of each match. The pattern has one group, around all of it. */
export const markMatches = (
  text: string,
  pattern: RegExp,
  mark: (match: string) => Piece,
): Piece[] => text.split(pattern).map((part, index) => (index % 2 ? mark(part) : part));

/** `push(...more)` overflows the stack on a long list. */
export function append(pieces: Piece[], more: readonly Piece[]): void {
  for (const piece of more) pieces.push(piece);
}

/** Real code rarely nests its tokens more deeply. */
const MAX_NESTING = 12;

const isDeeperThan = (piece: Piece, depth: number): boolean =>
  typeof piece !== 'string' &&
  (depth === 0 || piece.content.some((inner) => isDeeperThan(inner, depth - 1)));

/**
 * Every line opens all the tokens around it again, so deep nesting multiplies the size of the HTML.
 * Text that lies too deep keeps its two outermost tokens, by which directives know a quoted fence,
 * and its two innermost, which give it its colour.
 */
export function limitNesting(pieces: Piece[]): Piece[] {
  return pieces.map((outermost) => {
    if (typeof outermost === 'string' || !isDeeperThan(outermost, MAX_NESTING)) return outermost;
    const leaves: Piece[] = [];
    const types: string[] = [];
    const visit = (piece: Piece): void => {
      if (typeof piece === 'string') {
        const kept = types.length < MAX_NESTING ? types : [types[0]!, ...types.slice(-2)];
        leaves.push(kept.reduceRight<Piece>((inner, type) => token(type, [inner]), piece));
      } else {
        types.push(piece.type);
        piece.content.forEach(visit);
        types.pop();
      }
    };
    outermost.content.forEach(visit);
    return token(outermost.type, leaves);
  });
}

/** How deeply a scan may recurse: far beyond real code, and well within a browser's stack. */
const MAX_DEPTH = 100;

/** A position in a text. It only moves forwards, so no input can make a scan backtrack. */
export class Cursor {
  position = 0;

  constructor(
    readonly text: string,
    readonly embed: Embed,
    private depth = 0,
  ) {}

  /** The next character; empty at the end of the text. */
  get next(): string {
    return this.text[this.position] ?? '';
  }

  /** Whether a sticky pattern matches here. Does not move. */
  sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.position;
    return pattern.test(this.text);
  }

  /** Moves past a match and returns it; empty if the pattern does not match here. */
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

  /** A cursor for a substring that is scanned on its own. It inherits this one's depth. */
  over(text: string): Cursor {
    return new Cursor(text, this.embed, this.depth);
  }

  /** Runs a recursive scan. Past the depth limit the rest of the text is plain. */
  nested(scan: () => Piece[]): Piece[] {
    if (this.depth >= MAX_DEPTH) return [this.advance(Infinity)];
    this.depth++;
    const pieces = scan();
    this.depth--;
    return pieces;
  }
}

/** The object replacement character: most grammars read it as a letter, and none as syntax. */
const PLACEHOLDER = '\uFFFC';

/**
 * Placeholder masking: hides parts that are coloured already from a grammar, and puts them back
 * into its result. Examples are the `${…}` of a CSS template, and the fences of Markdown.
 */
export class MaskedText {
  private text = '';
  private readonly patches: { start: number; end: number; pieces: Piece[] }[] = [];

  addText(text: string): void {
    this.text += text;
  }

  /** Adds a coloured part, in whose place the grammar sees a one-letter word. */
  addWord(pieces: Piece[]): void {
    this.patches.push({ start: this.text.length, end: this.text.length + 1, pieces });
    this.text += PLACEHOLDER;
  }

  /** Adds a coloured part, in whose place the grammar sees nothing. */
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
    // The empty string lets an unseen part at offset 0 be restored outside any token.
    return ['', ...parser(this.text)].flatMap(restore);
  }
}
