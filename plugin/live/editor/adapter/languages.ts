import { languageMap, type CommentTokens, type Language } from 'prism-code-editor';
import 'prism-code-editor/languages/jsx';
import { languages, Token, tokenize, type TokenStream } from 'prism-code-editor/prism';
import type { Grammar } from '../../../core/languages/derived-grammars.js';
import {
  limitNesting,
  type Parser,
  type Piece,
  type Token as OurToken,
} from '../../../core/languages/scanning.js';
import { SCRIPT_DIALECTS } from '../../../core/languages/script/dialect.js';
import { parseScript } from '../../../core/languages/script/script.js';
import { aliases, grammars } from '../../../render/site/code-settings.js';
import { onGrammarArrival, parseGrammar, parseLanguage } from './lazy-highlighter.js';
import { cachingStatements } from './statement-cache.js';

export function register(id: string, parse: Parser): string {
  languages[id] = { [tokenize]: (code) => streamOf(parse(code)) };
  return id;
}

function registerScripts(): void {
  for (const [id, dialect] of Object.entries(SCRIPT_DIALECTS)) {
    const parse: Parser = (code) => limitNesting(parseScript(code, dialect, parseLanguage));
    if (Object.hasOwn(grammars, id)) register(id, (code) => parseLanguage(id, code));
    else languages[id] = { [tokenize]: cachingStatements(parse) };
  }
}
registerScripts();
// The caches hold templates that were plain for want of their grammar.
onGrammarArrival(registerScripts);

// The library edits tags and comments by the language of the token at the caret.
for (const id of Object.keys(SCRIPT_DIALECTS)) languageMap[id] = languageMap.jsx!;
const withComments = (comments: CommentTokens): Language => ({
  ...languageMap.jsx,
  comments,
  getComments: undefined,
});
languageMap.css = withComments({ block: ['/*', '*/'] });
languageMap.graphql = withComments({ line: '#' });
languageMap.html = languageMap.svg = withComments({ block: ['<!--', '-->'] });

register('markdown', (code) => parseLanguage('markdown', code));

const OWN_GRAMMARS: [names: RegExp, id: string][] = [
  [/^(?:js|javascript|[mc]js)$/, 'javascript'],
  [/^jsx$/, 'jsx'],
  [/^(?:ts|typescript|[mc]ts)$/, 'typescript'],
  [/^tsx$/, 'tsx'],
  [/^(?:md|markdown)$/, 'markdown'],
  [/^text$/, 'text'],
];

/** The library's id for a language that the editor has ways of editing. */
export const ownGrammarOf = (language: string): string | undefined =>
  OWN_GRAMMARS.find(([names]) => names.test(language))?.[1];

/** The library's id for any language that a fence may have. */
export function grammarOfLanguage(language: string): string {
  const name = Object.hasOwn(aliases, language) ? aliases[language]! : language;
  const own = Object.hasOwn(grammars, name) ? undefined : ownGrammarOf(name);
  const id = `prism-${language.replace(/\W/g, (sign) => `-${sign.charCodeAt(0)}`)}`;
  return own ?? register(id, (code) => parseLanguage(language, code));
}

const customIds = new WeakMap<Grammar, string>();
let customCount = 0;

/** The library's id for a grammar of Prism's, which it cannot read itself. */
export function grammarOfDefinition(grammar: Grammar): string {
  const parse: Parser = (code) => parseGrammar(grammar, code);
  if (!customIds.has(grammar)) customIds.set(grammar, register(`custom-${customCount++}`, parse));
  return customIds.get(grammar)!;
}

/** Leaves out what is empty, at which the library would stop. */
export function streamOf(pieces: readonly Piece[]): TokenStream {
  const stream: TokenStream = [];
  for (const piece of pieces) {
    const item = typeof piece === 'string' ? piece : tokenOf(piece);
    if (item.length) stream.push(item);
  }
  return stream;
}

function tokenOf({ type, content }: OurToken): Token {
  const first = content[0];
  if (content.length === 1 && typeof first === 'string') return new Token(type, first, first);
  const token = new Token(type, streamOf(content), '');
  for (const item of token.content) token.length += item.length;
  return token;
}
