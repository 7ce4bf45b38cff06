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
