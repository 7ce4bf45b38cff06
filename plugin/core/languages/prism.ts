import type { TokenObject, TokenStream } from 'prismjs';
import type { Grammar, GrammarDefinition, Prism } from './derived-grammars.js';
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
  const grammar = own ? (defined ?? loaded) : loaded && withFixes(id, loaded);
  // Some of Prism's files only add to other grammars, and define none.
  if (!grammar) return plainParser;

  return (code) => {
    // The templating languages do part of their work in hooks.
    const env = { code, grammar, language: id, tokens: [] as TokenStream };
    prism.hooks.run('before-tokenize', env);
    env.tokens = prism.tokenize(env.code, env.grammar);
    prism.hooks.run('after-tokenize', env);

    const pieces = piecesOf(env.tokens);
    // A hook can drop or repeat text, and colours are never worth that.
    return textOfPieces(pieces) === code ? pieces : [code];
  };
}

function piecesOf(stream: TokenStream): Piece[] {
  if (typeof stream === 'string') return [stream];
  if (Array.isArray(stream)) return stream.flatMap(piecesOf);
  const classes = [stream.type, stream.alias ?? []].flat().join(' ');
  return [token(safeClasses(classes), piecesOf(stream.content))];
}

type Rules = Record<string, TokenObject>;

/** Where a YAML node starts: in a line, after a key or a dash, in brackets, or after a tag or anchor. */
const AT_NODE = String.raw`(?<=(?:^|[:?-][ \t]|[[{,])[ \t]{0,200}(?:[!&]\S{0,200} )?)`;

/** Each gives a new grammar: the one it is given may be the site's too, through prism-react-renderer. */
const FIXES = new Map<string, (grammar: Rules) => Grammar>([
  [
    'css',
    (css) => ({
      ...css,
      // Where it is declared, a custom property is a property too.
      variable: [{ pattern: /(?<![\w-])--[\w-]+(?=\s*:)/, alias: 'property' }, css.variable!],
    }),
  ],
  [
    'yaml',
    (yaml) => ({
      ...yaml,
      // In the midst of a plain scalar, `#`, `!`, `*` and `&` are text.
      comment: /(?<!\S)#.*/,
      tag: { pattern: new RegExp(String.raw`(?=!)${AT_NODE}![^\s[\]{},]*`, 'm'), greedy: true },
      important: {
        pattern: new RegExp(String.raw`(?=[*&])${AT_NODE}[*&][^\s[\]{},]+`, 'm'),
        greedy: true,
      },
    }),
  ],
]);

const withFixes = (id: string, grammar: Grammar): Grammar =>
  FIXES.get(id)?.(grammar as Rules) ?? grammar;
