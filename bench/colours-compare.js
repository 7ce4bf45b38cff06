/*
 * Gives each character one of five kinds, by Shiki's scopes and by our token types: comment, string,
 * tag (its name), text (of JSX) or code. A character of the kind `either` agrees with any.
 */

/** The innermost scope that is listed decides. */
const KIND_OF_SCOPE = [
  [/^comment/, 'comment'],
  // The two draw the edge of these differently, and neither is wrong.
  [/^(?:punctuation\.definition\.(?:tag|string|template)|punctuation\.support|invalid)/, 'either'],
  [/^(?:support\.type\.property-name\.json|string\.other|string\.interpolated)/, 'either'],
  [/^(?:string\.unquoted\.(?:block|html)|entity\.name\.function\.sql|text\.bracketed)/, 'either'],
  [/^meta\.fstring/, 'either'],
  [/^string\.(?:unquoted\.heredoc|quoted|template|regexp)/, 'string'],
  [/^entity\.name\.tag\.(?!css|scss|yaml|wildcard|custom|reference|directive)/, 'tag'],
  [/^support\.class\.component/, 'tag'],
  [/^meta\.jsx\.children/, 'text'],
  [/^meta\.(?:embedded|template\.expression|tag\.attributes|substitution)|^source\./, 'code'],
];

/** Strings that only one of the two colours as another language, and declarations that Prism gives one token. */
const UNJUDGED =
  /^meta\.(?:embedded\.block\.\w+(?<!html|css|js|ts|php)$|attribute\.(?:style|event-handler|unrecognized\.(?:v-|[:@#]))|tag\.(?:metadata\.doctype|sgml|preprocessor))/;

export function kindOfScopes(scopes) {
  if (scopes.some((scope) => UNJUDGED.test(scope))) return 'either';
  // Shiki has scopes inside these, for doc comments and the parts of a pattern.
  if (scopes.some((scope) => scope.startsWith('comment'))) return 'comment';
  if (scopes.some((scope) => scope.startsWith('string.regexp.'))) return 'string';
  for (const scope of scopes.toReversed()) {
    const [, kind] = KIND_OF_SCOPE.find(([pattern]) => pattern.test(scope)) ?? [];
    if (kind) return kind;
  }
  return 'code';
}

function kindOfRun(text, path) {
  for (const [index, classes] of Array.from(path.entries()).toReversed()) {
    const has = (...types) => types.some((type) => classes.split(' ').includes(type));
    if (has('comment', 'shebang')) return 'comment';
    // Shiki calls a quoted name in SQL a string, and has no dollar quotes.
    if (has('identifier') || (has('string') && text.startsWith('$'))) return 'either';
    if (has('attr-equals', 'url')) return 'either';
    if (has('string') && path.includes('options')) return 'either';
    if (has('variable', 'environment') && /\bstring\b/.test(path.join())) return 'either';
    // Shiki calls the key of a JSON fragment a string, for want of the braces around it.
    if (classes === 'property') return 'either';
    if (has('string', 'char', 'string-property', 'attr-value', 'regex')) return 'string';
    if (has('plain-text')) return 'text';
    if (has('tag') && path[index - 1] === 'tag') return 'tag';
    if (has('script', 'style', 'spread', 'interpolation')) return 'code';
  }
  return 'code';
}

/** The kind of each character of each line. */
export function shikiKinds(shiki, language, code) {
  const grammar = shiki.getLanguage(language);
  let state = null;
  return code.split('\n').map((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens.flatMap(({ startIndex, endIndex, scopes }) =>
      Array(Math.min(endIndex, line.length) - startIndex).fill(kindOfScopes(scopes)),
    );
  });
}

/** The first letter or digit on whose kind the two disagree; `undefined` when there is none. */
export function grossError(expected, lines) {
  for (const [line, runs] of lines.entries()) {
    let column = 0;
    for (const { text, path } of runs) {
      // To Shiki a tagged template is a string, while we colour it as its language.
      const isEmbedded = /template-string,\w+ language-/.test(path.join());
      const ours = isEmbedded ? 'either' : kindOfRun(text, path);
      for (const character of text.split('')) {
        const theirs = expected[line][column++];
        const agrees = ours === theirs || ours === 'either' || theirs === 'either';
        if (!agrees && /[\p{L}\d]/u.test(character)) return { line, column, ours, theirs };
      }
    }
  }
  return undefined;
}
