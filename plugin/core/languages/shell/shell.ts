import {
  append,
  Cursor,
  markMatches,
  punctuation,
  token,
  type Embed,
  type Piece,
} from '../scanning.js';
import { CommandLine } from './command-line.js';
import { scanArithmetic, scanExpandedText, scanWord } from './words.js';

const SHEBANG = /#!\s*\/.*/y;
const SPACE = /[^\S\n]+/y;
/** Posts put spaces, and even a comment, after the backslash. */
const CONTINUATION = /\\(?=[ \t]*\n|[ \t]+#)/y;
const COMMENT = /#.*/y;
const PROMPT = /(?<=^|\n)[ \t]*[$%>❯➜](?= )/y;
const REDIRECTION = /(?:\d?(?:<<<|<>|>>|>\||[<>](?!\())|&>>?)(?:&[\d-]?)?/y;
const CONTROL = /&&?|\|[|&]?/y;
const SEPARATOR = /;;?&?|[<>]?\(|\)/y;

/** Shell scripts, in Prism's token types. A command is known by its place, not from a list. */
export function parseShell(code: string, embed: Embed): Piece[] {
  const cursor = new Cursor(code, embed);
  return [cursor.takeToken('shebang important', SHEBANG) ?? '', ...scanCommands(cursor)];
}

/** Goes to the end of the text or, in a substitution, up to the `)` that closes it. */
export function scanCommands(cursor: Cursor, isSubstitution = false): Piece[] {
  return cursor.nested(() => {
    const pieces: Piece[] = [];
    const line = new CommandLine();
    const documents = new HereDocuments(cursor);
    let isContinued = false;

    while (cursor.next && !(isSubstitution && cursor.next === ')' && !line.awaitsParenthesis)) {
      if (cursor.next === '\n') {
        pieces.push(cursor.advance());
        if (!isContinued) append(pieces, documents.scanBodies());
        if (!isContinued) line.passSymbol('\n');
        isContinued = false;
      } else if (cursor.sees(CONTINUATION)) {
        pieces.push(punctuation(cursor.advance()));
        isContinued = true;
      } else {
        const piece =
          (!isContinued && cursor.take(PROMPT)) ||
          cursor.take(SPACE) ||
          cursor.takeToken('comment', COMMENT);
        append(pieces, piece ? [piece] : (documents.scanOpener() ?? scanPart(cursor, line)));
      }
    }
    return pieces;
  });
}

function scanPart(cursor: Cursor, line: CommandLine): Piece[] {
  const arithmetic = scanArithmetic(cursor);
  if (arithmetic) return [arithmetic];

  const redirection = cursor.take(REDIRECTION);
  if (redirection) {
    line.isRedirected = !/&[\d-]$/.test(redirection);
    const descriptor = (text: string): Piece => token('file-descriptor important', text);
    return [token('operator', markMatches(redirection, /(&?\d)/, descriptor))];
  }
  const control = cursor.take(CONTROL);
  const symbol = control || cursor.take(SEPARATOR);
  if (!symbol) return scanWord(cursor, line);
  line.passSymbol(symbol);
  return [token(control ? 'operator' : 'punctuation', symbol)];
}

const OPERATOR = /<<-?(?=[ \t]*(?:'[^'\n]+'|"[^"\n]+"|\\?[a-z_][\w-]*(?![\w>-])))/iy;
const BLANKS = /[ \t]+/y;
const DELIMITER = /'[^']+'|"[^"]+"|\\?[\w-]+/y;
const LINE = /[^\n]*\n?/y;

/** The text of a here-document starts only after the line that announces it. */
class HereDocuments {
  private readonly announced: string[] = [];

  constructor(private readonly cursor: Cursor) {}

  scanOpener(): Piece[] | undefined {
    const operator = this.cursor.takeToken('operator', OPERATOR);
    if (!operator) return undefined;
    const space = this.cursor.take(BLANKS);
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
