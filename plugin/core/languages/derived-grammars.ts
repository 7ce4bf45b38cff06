import type * as PrismModule from 'prismjs';
import { parseMarkdown, parseMdx } from './markdown.js';
import { parseAstro, parseSvelte, parseVue } from './markup/frameworks.js';
import { textOfPieces, token, type Embed, type Parser, type Piece } from './scanning.js';
import { SCRIPT_DIALECTS } from './script/dialect.js';
import { parseScript } from './script/script.js';
import { parseShell } from './shell/shell.js';

export type Prism = typeof PrismModule;
export type Grammar = PrismModule.Grammar;

/** What a site's grammar module exports: a grammar, or a function that returns or registers one. */
export type GrammarDefinition = Grammar | ((prism: Prism) => Grammar | void);

interface DerivedGrammar {
  /** The grammar of Prism's that it builds on, and gets as `base`. */
  base?: string;
  parse: (code: string, embed: Embed, base: Parser) => Piece[];
}

/** Parses the scripts, styles, YAML and shell inside a Prism grammar's result again, with our parsers. */
function withOurEmbedded(base: Parser, embed: Embed): Parser {
  const redo = (piece: Piece): Piece => {
    if (typeof piece === 'string') return piece;
    const language = /\blanguage-(javascript|css|yaml|bash)\b/.exec(piece.type)?.[1];
    const { type, content } = piece;
    return token(type, language ? embed(language, textOfPieces(content)) : content.map(redo));
  };
  return (code) => base(code).map(redo);
}

const building = (base: string, parse: DerivedGrammar['parse']): DerivedGrammar => ({
  base,
  parse: (code, embed, parser) => parse(code, embed, withOurEmbedded(parser, embed)),
});

/** Languages that Prism lacks, or that its patterns alone get wrong. */
export const DERIVED_GRAMMARS: Record<string, DerivedGrammar> = {
  ...Object.fromEntries(
    Object.entries(SCRIPT_DIALECTS).map(([id, dialect]): [string, DerivedGrammar] => [
      id,
      { parse: (code, embed) => parseScript(code, dialect, embed) },
    ]),
  ),
  astro: { parse: parseAstro },
  bash: { parse: parseShell },
  markdown: building('markdown', parseMarkdown),
  markup: building('markup', (code, _embed, base) => base(code)),
  mdx: building('markdown', parseMdx),
  // A block strips the prompts that it recognises and passes bare commands, which are read as bash.
  'shell-session': building('shell-session', (code, embed, base) => {
    const pieces = base(code);
    const first = pieces.find((piece) => typeof piece !== 'string');
    return first?.type === 'command' ? pieces : embed('bash', code);
  }),
  svelte: { parse: parseSvelte },
  vue: { parse: parseVue },
};
