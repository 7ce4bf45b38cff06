import type { Cursor } from '../scanning/cursor.js';
import { token, type Piece } from '../scanning/pieces.js';
import { scanExpandedText } from './expansions.js';

const OPERATOR = /<<-?(?=[ \t]*(?:'[^'\n]+'|"[^"\n]+"|\\?[a-z_][\w-]*(?![\w>-])))/iy;
const SPACE = /[ \t]+/y;
const DELIMITER = /'[^']+'|"[^"]+"|\\?[\w-]+/y;
const LINE = /[^\n]*\n?/y;

/** The text of a here-document starts only after the line that announces it. */
export class HereDocuments {
  private readonly announced: string[] = [];

  constructor(private readonly cursor: Cursor) {}

  scanOpener(): Piece[] | undefined {
    const operator = this.cursor.takeToken('operator', OPERATOR);
    if (!operator) return undefined;
    const space = this.cursor.take(SPACE);
    const delimiter = this.cursor.take(DELIMITER);
    this.announced.push(delimiter);
    return [operator, space, token('string', delimiter)];
  }

  /** Call at the start of each line. */
  scanBodies(): Piece[] {
    const { cursor } = this;
    return this.announced.splice(0).map((delimiter) => {
      const end = delimiter.replace(/['"\\]/g, '');
      let body = '';
      while (cursor.next) {
        const line = cursor.take(LINE);
        body += line;
        if (line.trim() === end) break;
      }
      // Quotes around the delimiter turn expansion off.
      return token('string', end === delimiter ? scanExpandedText(cursor.over(body)) : body);
    });
  }
}
