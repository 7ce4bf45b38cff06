import { append, Cursor, punctuation, token, type Embed, type Piece } from '../scanning.js';
import { COMMENT, type Context, type Dialect } from './dialect.js';
import { scanElement, startsElement } from './jsx.js';
import { scanTemplate } from './template.js';
import { scanLiteral, scanWord } from './words.js';

const SPACE = /\s+/y;
const HASHBANG = /#!.*/y;
const PUNCTUATION = new Set('{}[]();,');
const OPERATOR =
  /\.{3}|=>|[!=]==?|\+\+|--|\?\.(?!\d)|(?:\*\*?|&&?|\|\|?|\?\?|<<?|>{1,3}|[-+/%^])=?|[!=?:~]/y;
/** After a value these are postfix, so a `/` that follows divides: `a++ / 2`, `a! / 2`. */
const PREFIX_OR_POSTFIX = new Set(['++', '--', '!']);
const CLOSERS = new Set(')]}');

/**
 * JavaScript and TypeScript, in Prism's token types. Prism's own patterns cannot tell whether a
 * quote or a slash stands in code or in JSX text; reading from left to right can.
 */
export function parseScript(code: string, dialect: Dialect, embed: Embed): Piece[] {
  const cursor = new Cursor(code, embed);
  return [cursor.takeToken('hashbang comment', HASHBANG) ?? '', ...scanScript(cursor, dialect)];
}

/** From a `{` to its `}`. */
export function scanBraces(cursor: Cursor, dialect: Dialect): Piece[] {
  const open = punctuation(cursor.advance());
  const inside = scanScript(cursor, dialect, true);
  return [open, ...inside, punctuation(cursor.advance())];
}

/** Goes to the end of the text or, in braces, up to the one that closes them. */
export function scanScript(cursor: Cursor, dialect: Dialect, isInBraces = false): Piece[] {
  return cursor.nested(() => {
    const pieces: Piece[] = [];
    const context: Context = { previous: '', expectsValue: true, startsLine: true };
    const lists = dialect.hasTypes ? undefined : new ParameterLists(pieces, cursor);
    let braces = 0;

    // The editor runs this at every key press, so the first character picks what to try.
    for (let next; (next = cursor.next) && !(isInBraces && !braces && next === '}');) {
      const gap =
        next <= ' ' || next === '\xa0'
          ? cursor.take(SPACE)
          : next === '/' && cursor.takeToken('comment', COMMENT);
      if (gap) {
        pieces.push(gap);
        context.startsLine ||= typeof gap === 'string' && gap.includes('\n');
        continue;
      }
      if (PUNCTUATION.has(next)) {
        pieces.push(punctuation(cursor.advance()));
        if (next === '{') braces++;
        else if (next === '}') braces--;
        else if (next === '(') lists?.open(context.previous);
        else if (next === ')') lists?.close();
        context.previous = next;
        context.expectsValue = !CLOSERS.has(next);
      } else if (next === '<' && startsElement(cursor, dialect, context)) {
        append(pieces, scanElement(cursor, dialect));
        passValue(context);
      } else {
        pieces.push(
          scanWord(cursor, dialect, context) ??
            scanValue(cursor, dialect, context) ??
            scanSymbol(cursor, context),
        );
      }
      context.startsLine = false;
    }
    return pieces;
  });
}

function passValue(context: Context): void {
  context.previous = '';
  context.expectsValue = false;
}

function scanValue(cursor: Cursor, dialect: Dialect, context: Context): Piece | undefined {
  // A template that follows a value on its line is tagged. `sql<Row>` ends in an operator.
  const isTagged = !context.startsLine && (!context.expectsValue || context.previous === '>');
  const value =
    cursor.next === '`' ? scanTemplate(cursor, dialect, isTagged) : scanLiteral(cursor, context);
  if (value) passValue(context);
  return value;
}

function scanSymbol(cursor: Cursor, context: Context): Piece {
  const operator = cursor.take(OPERATOR);
  const text = operator || cursor.advance();
  context.previous = text;
  context.expectsValue ||= context.startsLine || !PREFIX_OR_POSTFIX.has(text);
  return operator ? token('operator', text) : text === '.' ? punctuation(text) : text;
}

const BEFORE_ARROW = /\s*=>/y;
const BEFORE_BODY = /\s*\{/y;
const FUNCTION_NAME = /^(?!(?:if|for|await|while|switch|catch|with|return)$).*[\w$\]*]$/;
/** Bounds how deeply `parameter` tokens nest, since the tree is walked recursively. */
const MAX_DEPTH = 12;

const isSpace = (piece: Piece | undefined): boolean => typeof piece === 'string' && !piece.trim();

/** Wraps a list in a `parameter` token once the `=>` or `{` after its `)` shows that it is one. */
class ParameterLists {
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
    if (!list || this.unclosed.length > MAX_DEPTH) return;
    const hasBody = cursor.sees(BEFORE_BODY) && FUNCTION_NAME.test(list.before);
    if (!hasBody && !cursor.sees(BEFORE_ARROW)) return;

    const start = list.start + Number(isSpace(pieces[list.start]));
    const end = pieces.length - 1 - Number(isSpace(pieces.at(-2)));
    if (start < end)
      pieces.splice(start, end - start, token('parameter', pieces.slice(start, end)));
  }
}
