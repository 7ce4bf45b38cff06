import { grammarIdOf, PLAIN, type SiteLanguages } from './catalogue.js';
import { DERIVED_GRAMMARS } from './derived-grammars.js';
import { limitNesting, plainParser, type Parser, type Piece } from './scanning.js';

/** How many languages may nest. Markdown with a script fence, whose template has HTML with a script, is four. */
const MAX_DEPTH = 8;

/**
 * The parser for a grammar's id. Fences, `<Code>` and the editor all use it, and differ only in
 * `prismParserOf`, which loads one of Prism's grammars or one of the site's.
 */
export function createParser(
  grammarId: string,
  site: SiteLanguages,
  prismParserOf: (grammarId: string) => Parser,
): Parser {
  const parse = (id: string, code: string, depth: number): Piece[] => {
    if (id === PLAIN || depth > MAX_DEPTH) return [code];
    const isDerived = Object.hasOwn(DERIVED_GRAMMARS, id) && !Object.hasOwn(site.grammars, id);
    if (!isDerived) return limitNesting(prismParserOf(id)(code));
    const derived = DERIVED_GRAMMARS[id]!;
    const pieces = derived.parse(
      code,
      (language, inner) => parse(grammarIdOf(language, site) ?? PLAIN, inner, depth + 1),
      derived.base ? prismParserOf(derived.base) : plainParser,
    );
    return limitNesting(pieces);
  };
  return (code) => parse(grammarId, code, 0);
}
