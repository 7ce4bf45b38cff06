import type { TokenStream } from 'prismjs';
import type { Grammar, GrammarDefinition, Prism } from './derived-grammars.js';
import { patched } from './patches/patches.js';
import { GROUP } from './patches/rules.js';
import {
  plainParser,
  safeClasses,
  textOfPieces,
  token,
  type Parser,
  type Piece,
} from './scanning.js';

/** A parser for a grammar whose files `prism` has loaded, or for a site's own definition. */
export function createPrismParser(prism: Prism, id: string, own?: GrammarDefinition): Parser {
  const defined = typeof own === 'function' ? own(prism) : own;
  const loaded: Grammar | undefined = prism.languages[id];
  const grammar = own ? (defined ?? loaded) : loaded && patched(id, loaded);
  // Some of Prism's files only add to other grammars, and define none.
  if (!grammar) return plainParser;

  return (code) => {
    // The templating languages do part of their work in hooks.
    const env = { code, grammar, language: id, tokens: [] as TokenStream };
    prism.hooks.run('before-tokenize', env);
    env.tokens = prism.tokenize(env.code, env.grammar);
    prism.hooks.run('after-tokenize', env);

    const pieces = piecesOf(env.tokens);
    // A hook can drop or repeat text. The code is then left plain rather than changed.
    return textOfPieces(pieces) === code ? pieces : [code];
  };
}

function piecesOf(stream: TokenStream): Piece[] {
  if (typeof stream === 'string') return [stream];
  if (Array.isArray(stream)) return stream.flatMap(piecesOf);
  if (stream.type === GROUP) return piecesOf(stream.content);
  const classes = [stream.type, stream.alias ?? []].flat().join(' ');
  return [token(safeClasses(classes), piecesOf(stream.content))];
}
