import { Parser, type Options, type Program, type Token } from 'acorn';
import jsx from 'acorn-jsx';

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
    // react-live takes a bare `>` or `}` in JSX text, as in `<p>a -> b</p>`.
    if (!message.includes('Did you mean `&')) super.raise(offset, message);
  }
} as unknown as typeof Parser;

/** JavaScript with JSX. Throws a `SyntaxError`, with the line in `loc`. */
export const parse = (source: string): Program => ExampleParser.parse(source, OPTIONS);

export const tokenize = (source: string): Iterable<Token> =>
  ExampleParser.tokenizer(source, OPTIONS);
