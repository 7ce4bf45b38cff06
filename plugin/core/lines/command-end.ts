import { textOfPieces, type Piece } from '../languages/scanning.js';
import { scanFirstCommand } from '../languages/shell/shell.js';

/**
 * Counts the lines of the command that a text starts with. The text ends with a line break, and
 * has no prompts. Gives nothing if the command is still unfinished there.
 */
export type CommandMeasure = (text: string) => number | undefined;

const countLines = (text: string): number => text.split('\n').length - 1;

export const oneLine: CommandMeasure = () => 1;

export const shellCommand: CommandMeasure = (text) => {
  const pieces = scanFirstCommand(text);
  return pieces && countLines(textOfPieces(pieces));
};

/**
 * As `shellCommand`, for a text with lines that look like prompts. The command may run over such
 * a line only inside a string or a here-document. Gives nothing if it would do so elsewhere.
 */
export function shellCommandQuoting(
  text: string,
  looksLikePrompt: (line: number) => boolean,
): number | undefined {
  const pieces = scanFirstCommand(text);
  if (!pieces) return undefined;
  let offset = 0;
  let line = 0;
  const isQuoting = (piece: Piece): boolean => {
    if (typeof piece !== 'string' && piece.type !== 'string') return piece.content.every(isQuoting);
    const own = textOfPieces([piece]);
    // The `'` of `it's` opens a string only by accident.
    const isApostrophe = own.startsWith("'") && /[\p{L}\d]/u.test(text[offset - 1] ?? '');
    const isString = typeof piece !== 'string' && !isApostrophe;
    for (let index = 0; index < own.length; index++, offset++) {
      if (text[offset - 1] === '\n' && looksLikePrompt(++line) && !isString) return false;
    }
    return true;
  };
  return pieces.every(isQuoting) ? line + 1 : undefined;
}

interface Syntax {
  /** Strings and escapes, in which brackets and line breaks mean nothing. They may be unclosed. */
  text: RegExp;
  comment: RegExp;
  /**
   * Whether a line that leaves nothing open is the last. It comes trimmed, without comments,
   * and with the first characters of the next.
   */
  isLast: (line: string, next: string) => boolean;
}

/** For languages that we have no scanner for: a command lasts while a bracket or string is open. */
function bracketed({ text, comment, isLast }: Syntax): CommandMeasure {
  const part = new RegExp(`(${comment.source})|${text.source}|[^]`, 'gi');
  return (code) => {
    let depth = 0;
    let line = '';
    for (const { 0: found, 1: remark, index } of code.matchAll(part)) {
      if (/^[([{]$/.test(found)) depth++;
      else if (/^[)\]}]$/.test(found)) depth--;
      if (found !== '\n') {
        if (!remark) line += found;
        continue;
      }
      if (depth <= 0 && isLast(line.trim(), code.slice(index + 1, index + 20))) {
        return countLines(code.slice(0, index + 1));
      }
      line = '';
    }
    return undefined;
  };
}

/** On Windows `\` ends a path. But posts also paste commands for Unix there, and indent the rest. */
const hasUnixBreak = (line: string, next: string): boolean =>
  line.endsWith(' \\') && /^[ \t>-]/.test(next);

/** PowerShell lets a block's `{`, and the `else` after its `}`, stand on the next line. */
const hasBlockBreak = (line: string, next: string): boolean =>
  line.endsWith('}')
    ? /^\s*(?:else|elseif|catch|finally)\b/i.test(next)
    : /^(?:\} *)?(?:if|else|elseif|for|foreach|while|do|switch|try|catch|finally|function)\b/i.test(
        line,
      ) && /^\s*\{/.test(next);

export const powerShellCommand = bracketed({
  text: /@"\n[^]*?(?:\n"@|$)|@'\n[^]*?(?:\n'@|$)|"(?:`[^]|[^"`])*"?|'[^']*'?|`\S/,
  comment: /<#[^]*?(?:#>|$)|(?<!\S)#.*/,
  isLast: (line, next) =>
    !/(?:[`|,]|&&|\s=)$/.test(line) && !hasUnixBreak(line, next) && !hasBlockBreak(line, next),
});

export const cmdCommand = bracketed({
  text: /"[^"\n]*"?|\^\S/,
  comment: /(?<!\S)(?:::|rem ).*/,
  isLast: (line, next) => !/(?:[\^|]|&&)$/.test(line) && !hasUnixBreak(line, next),
});

const sqlStatement = bracketed({
  text: /'(?:\\'(?![\s;,)])|[^'])*'?|"[^"]*"?|`[^`]*`?|\$(?<tag>[a-z_]*)\$[^]*?(?:\$\k<tag>\$|$)/,
  comment: /--.*|\/\*[^]*?(?:\*\/|$)/,
  // As well as `;`: `\G`, psql's `\gset`, and the usual choice for MySQL's `DELIMITER`.
  isLast: (line) => /(?:;|\\[a-z]+|\/\/)$/i.test(line),
});

/** What the client carries out itself, with no `;`. */
const CLIENT_COMMAND = /^[ \t]*(?:[\\.@\n]|(?:use|exit|quit|help|source|status|delimiter)\b)/i;

export const sqlCommand: CommandMeasure = (text) =>
  CLIENT_COMMAND.test(text) ? 1 : sqlStatement(text);

export const scriptCommand = bracketed({
  text: /"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?|`(?:\\[^]|[^`\\])*`?|\\./,
  comment: /\/\/.*|\/\*[^]*?(?:\*\/|$)/,
  isLast: (line) => !/(?:[.,=]|=>|&&|\|\|)$/.test(line),
});
