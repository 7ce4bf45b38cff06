import { grammarIdOf, PLAIN, type SiteLanguages } from './catalogue.js';
import { DERIVED_GRAMMARS } from './derived-grammars.js';
import { plainParser, type Parser, type Piece } from './scanning.js';

/** A script in HTML in a template in a fence in Markdown is five. */
const MAX_DEPTH = 8;

/**
 * The one way from a grammar's id to its colours, for fences, `<Code>` and the editor alike. They
 * differ only in `prismParserOf`: where they get one of Prism's grammars, or one of the site's.
 */
export function createParser(
  grammarId: string,
  site: SiteLanguages,
  prismParserOf: (grammarId: string) => Parser,
): Parser {
  const parse = (id: string, code: string, depth: number): Piece[] => {
    if (id === PLAIN || depth > MAX_DEPTH) return [code];
    const isDerived = Object.hasOwn(DERIVED_GRAMMARS, id) && !Object.hasOwn(site.grammars, id);
    if (!isDerived) return prismParserOf(id)(code);
    const derived = DERIVED_GRAMMARS[id]!;
    return derived.parse(
      code,
      (language, inner) => parse(grammarIdOf(language, site) ?? PLAIN, inner, depth + 1),
      derived.base ? prismParserOf(derived.base) : plainParser,
    );
  };
  return (code) => parse(grammarId, code, 0);
}
