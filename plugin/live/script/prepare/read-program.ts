import type { Program } from 'acorn';
import { parse } from './parser.js';
import { withoutTypes } from './without-types.js';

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

/** The program that `code` is, or else the error of the reading that got furthest. */
export function readProgram(code: string, grammarId: string): Reading | Error {
  const errors: Error[] = [];
  for (const toJavaScript of waysToRead(code, grammarId)) {
    try {
      const source = toJavaScript(code);
      return { source, tree: parse(source) };
    } catch (error) {
      errors.push(error as Error);
    }
  }
  return errors.reduce((furthest, error) => (lineOf(error) > lineOf(furthest) ? error : furthest));
}
