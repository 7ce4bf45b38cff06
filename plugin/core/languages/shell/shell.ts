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

/** Scans to the end of the text or, in a substitution, up to the `)` that closes it. */
export function scanCommands(cursor: Cursor, isSubstitution = false): Piece[] {
  return cursor.nested(() => {
    const pieces: Piece[] = [];
    const line = new CommandLine();
    const documents = new HereDocuments(cursor);
    const isAtEnd = (): boolean =>
      !cursor.next || (isSubstitution && cursor.next === ')' && !line.awaitsParenthesis);
    while (!isAtEnd()) append(pieces, scanLine(cursor, line, documents, isAtEnd).pieces);
    return pieces;
  });
}

/**
 * Scans the lines that a shell would read before it ran the first command.
 * Gives nothing if the text, which must end with a line break, runs out before that.
 */
export function scanFirstCommand(text: string): Piece[] | undefined {
  const cursor = new Cursor(text, (_language, code) => [code]);
  const pieces: Piece[] = [];
  const line = new CommandLine();
  const documents = new HereDocuments(cursor);
  while (cursor.next) {
    const scanned = scanLine(cursor, line, documents, () => !cursor.next);
    append(pieces, scanned.pieces);
    if (scanned.isEnded && line.isComplete) return pieces;
  }
  return undefined;
}

/** Scans a line, with the lines that backslashes join to it and its here-documents. */
function scanLine(
  cursor: Cursor,
  line: CommandLine,
  documents: HereDocuments,
  isAtEnd: () => boolean,
): { pieces: Piece[]; isEnded: boolean } {
  const pieces: Piece[] = [cursor.take(PROMPT)];
  let isContinued = false;
  while (!isAtEnd()) {
    if (cursor.next === '\n') {
      pieces.push(cursor.advance());
      if (!isContinued) {
        append(pieces, documents.scanBodies());
        line.passSymbol('\n');
        return { pieces, isEnded: !documents.isUnclosed };
      }
      isContinued = false;
    } else if (cursor.sees(CONTINUATION)) {
      pieces.push(punctuation(cursor.advance()));
      isContinued = true;
    } else {
      const piece = cursor.take(SPACE) || cursor.takeToken('comment', COMMENT);
      if (!piece) line.awaitsCommand = false;
      append(pieces, piece ? [piece] : (documents.scanOpener() ?? scanPart(cursor, line)));
    }
  }
  return { pieces, isEnded: false };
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

const DELIMITER = /(?:'[^'\n]+'|"[^"\n]+"|[^\s;&|<>()'"])+/y;
/** `<<name>>` is a placeholder, `1 << 2` a shift, and `<<<<<<< HEAD` a merge conflict. */
const OPERATOR = /(?<!<)<<-?(?!(?!EO)[\w-]+>>| \d)(?=[ \t]*(?:'[^'\n]+'|"[^"\n]+"|[\w\\!.@%:+]))/y;
const BLANKS = /[ \t]+/y;
const LINE = /[^\n]*\n?/y;

/** The text of a here-document starts only after the line that announces it. */
class HereDocuments {
  /** Whether the text ran out inside one. */
  isUnclosed = false;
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

  /** Scans the texts that the line before announced. */
  scanBodies(): Piece[] {
    const { cursor } = this;
    return this.announced.splice(0).map((delimiter) => {
      const end = delimiter.replace(/['"\\]/g, '');
      let body = '';
      let margin: number | undefined;
      this.isUnclosed = true;
      while (cursor.next && this.isUnclosed) {
        const line = cursor.take(LINE);
        body += line;
        // A shell wants no spaces before the last line, but posts indent the whole under a prompt.
        const indent = line.search(/[^ ]|$/);
        this.isUnclosed = line.trim() !== end || indent > (margin ?? 0);
        if (line.trim()) margin = Math.min(indent, margin ?? indent);
      }
      // Quotes around the delimiter turn expansion off.
      return token('string', end === delimiter ? scanExpandedText(cursor.over(body)) : body);
    });
  }
}
