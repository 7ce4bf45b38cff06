import { Parser, type Options, type Program, type Token } from 'acorn';
import jsx from 'acorn-jsx';
import { transform, type Transform } from 'sucrase';

/** The body of a strict async function, which is how an example runs, with a module's imports and exports. */
const OPTIONS: Options = {
  ecmaVersion: 'latest',
  strict: true,
  allowAwaitOutsideFunction: true,
  allowImportExportEverywhere: true,
  allowReturnOutsideFunction: true,
  allowHashBang: false,
  locations: true,
  preserveParens: true,
};

/** acorn's declarations leave out the methods that its plugins override. */
const JsxParser = Parser.extend(jsx()) as unknown as new () => {
  raise(offset: number, message: string): void;
};

const ExampleParser = class extends JsxParser {
  override raise(offset: number, message: string): void {
    // sucrase, and so react-live, takes a bare `>` or `}` in JSX text, as in `<p>a -> b</p>`.
    if (!message.includes('Did you mean `&')) super.raise(offset, message);
  }
} as unknown as typeof Parser;

/** JavaScript with JSX. Throws a `SyntaxError`, with the line in `loc`. */
export const parse = (source: string): Program => ExampleParser.parse(source, OPTIONS);

export const tokenize = (source: string): Iterable<Token> =>
  ExampleParser.tokenizer(source, OPTIONS);

/** JavaScript with JSX, line for line what was written, and its tree. */
export interface Reading {
  source: string;
  tree: Program;
}

/** `useState<string>('')` is also two comparisons in JavaScript, which nobody means. */
const TYPE_ARGUMENT = /\w<(?:(?:string|number|boolean|any|unknown)\b|[A-Z{['"]).*>\(/;

const asWritten = (code: string): string => code;
const asTsx = (code: string): string => withoutTypes(code, ['jsx']);
const asTypeScript = (code: string): string => withoutTypes(code, []);

/** Every fence takes JSX and types. Its language decides where a text has two meanings. */
function waysToRead(code: string, grammarId: string): (typeof asWritten)[] {
  if (grammarId === 'typescript') return [asTsx, asTypeScript, asWritten];
  return grammarId === 'tsx' || TYPE_ARGUMENT.test(code) ? [asTsx, asWritten] : [asWritten, asTsx];
}

const lineOf = (error: unknown): number => (error as { loc?: { line: number } }).loc?.line ?? 0;

/** acorn's messages for a malformed literal, which no reading of types could make right. */
const BAD_LITERAL = /^(?:Invalid (?:regular expression|number|escape)|Bad |Octal |Code point )/;

/** The program that `code` is, or else the error that says best why it is none. */
export function readProgram(code: string, grammarId: string): Reading | Error {
  const errors: Error[] = [];
  let certain: Error | undefined;
  for (const toJavaScript of waysToRead(code, grammarId)) {
    let source: string | undefined;
    try {
      source = toJavaScript(code);
      return { source, tree: parse(source) };
    } catch (thrown) {
      const error = thrown as Error;
      errors.push(error);
      // Once the types are gone, they cannot be what the parser stumbled on.
      const hasNoTypes = source !== undefined && toJavaScript !== asWritten;
      if (hasNoTypes || BAD_LITERAL.test(error.message)) certain ??= error;
    }
  }
  return (
    certain ??
    errors.reduce((furthest, error) => (lineOf(error) > lineOf(furthest) ? error : furthest))
  );
}

/**
 * Whether `code` ends where a statement may end. It may still break a rule such as "declare a name
 * once", which sucrase does not check: that error must not hide where the statements after it start.
 */
export function isWholeStatements(code: string, grammarId: string): boolean {
  return waysToRead(code, grammarId).some((toJavaScript) => {
    try {
      (toJavaScript === asWritten ? parse : toJavaScript)(code);
      return true;
    } catch {
      return false;
    }
  });
}

const TYPE_STATEMENT =
  /^\s*(?:export\s+)?(?:type\s+(?:\w+\s*[=<]|\{)|(?:interface|declare|import\s+type)\s)/;

/**
 * Removes TypeScript's types, and keeps the lines and the JSX. sucrase is in the bundle
 * already, and a parser with a tree for types is too heavy to add.
 */
function withoutTypes(code: string, transforms: Transform[]): string {
  const lines = code.split('\n');
  return (
    transform(code, {
      transforms: ['typescript', ...transforms],
      jsxRuntime: 'preserve',
      disableESTransforms: true,
      keepUnusedImports: true,
    })
      .code.split('\n')
      // A statement that is all types goes with its semicolon, which could join the two around it.
      .map((line, index) => (!line.trim() && TYPE_STATEMENT.test(lines[index] ?? '') ? ';' : line))
      .join('\n')
  );
}
