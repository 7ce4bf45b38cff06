import type { Run } from '../view/types.js';
import type { Parser, Piece } from './scanning.js';

/** Gives the runs of each line. */
export type Tokenizer = (code: string) => Run[][];

export const plainTokenizer: Tokenizer = (code) =>
  code.split('\n').map((text) => (text ? [{ text, path: [] }] : []));

export const tokenizerOf =
  (parse: Parser): Tokenizer =>
  (code) =>
    splitIntoLines(parse(code));

function splitIntoLines(pieces: readonly Piece[]): Run[][] {
  const lines: Run[][] = [[]];
  const walk = (piece: Piece, path: readonly string[]): void => {
    if (typeof piece === 'string') {
      piece.split('\n').forEach((text, index) => {
        if (index) lines.push([]);
        if (text) lines.at(-1)!.push({ text, path });
      });
    } else {
      const inner = [...path, piece.type];
      for (const each of piece.content) walk(each, inner);
    }
  };
  for (const piece of pieces) walk(piece, []);
  return lines;
}

export function hasTokenType({ path }: Pick<Run, 'path'>, type: string): boolean {
  return path.some((classes) => classes.split(' ').includes(type));
}

/** Unwraps the tokens whose only class is `type`, keeping their text. */
export function withoutTokenType(tokenize: Tokenizer, type: string): Tokenizer {
  return (code) =>
    tokenize(code).map((runs) =>
      runs.map(({ text, path }) => ({ text, path: path.filter((classes) => classes !== type) })),
    );
}
