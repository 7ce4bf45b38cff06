import type { TokenStream } from 'prismjs';
import type { Run } from '../view/types.js';
import { DERIVED_GRAMMARS, type GrammarDefinition, type Prism } from './derived-grammars.js';

/** Gives the runs of each line. */
export type Tokenizer = (code: string) => Run[][];

export const plainTokenizer: Tokenizer = (code) =>
  code.split('\n').map((text) => (text ? [{ text, path: [] }] : []));

/** A tokenizer for a grammar whose files `prism` has loaded, or for a site's own definition. */
export function createTokenizer(prism: Prism, id: string, own?: GrammarDefinition): Tokenizer {
  const definition = own ?? DERIVED_GRAMMARS[id]?.create;
  const grammar =
    (typeof definition === 'function' ? definition(prism) : definition) ?? prism.languages[id];
  // Some of Prism's files only add to other grammars, and define none.
  if (!grammar) return plainTokenizer;

  return (code) => {
    // JSX and the templating languages do part of their work in hooks.
    const env = { code, grammar, language: id, tokens: [] as TokenStream };
    prism.hooks.run('before-tokenize', env);
    env.tokens = prism.tokenize(env.code, env.grammar);
    prism.hooks.run('after-tokenize', env);

    const lines = splitIntoLines(env.tokens);
    const text = lines.map((runs) => runs.map((run) => run.text).join('')).join('\n');
    // A hook can drop or repeat text, and colours are never worth that.
    return text === code ? lines : plainTokenizer(code);
  };
}

function splitIntoLines(tokens: TokenStream): Run[][] {
  const lines: Run[][] = [[]];
  const walk = (stream: TokenStream, path: readonly string[]): void => {
    if (typeof stream === 'string') {
      stream.split('\n').forEach((text, index) => {
        if (index) lines.push([]);
        if (text) lines.at(-1)!.push({ text, path });
      });
    } else if (Array.isArray(stream)) {
      for (const token of stream) walk(token, path);
    } else {
      const classes = [stream.type, stream.alias ?? []].flat().join(' ');
      walk(stream.content, [...path, classes.replace(/[^\w -]/g, '-') || '-']);
    }
  };
  walk(tokens, []);
  return lines;
}

export function hasTokenType({ path }: Pick<Run, 'path'>, type: string): boolean {
  return path.some((classes) => classes.split(' ').includes(type));
}

/** Leaves out the tokens that are of this type and no other, but not their text. */
export function withoutTokenType(tokenize: Tokenizer, type: string): Tokenizer {
  return (code) =>
    tokenize(code).map((runs) =>
      runs.map(({ text, path }) => ({ text, path: path.filter((classes) => classes !== type) })),
    );
}
