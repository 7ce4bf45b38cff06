import {
  END,
  EVERYTHING,
  FIELD,
  GROUP,
  guarded,
  literals,
  quoted,
  raw,
  startingWith,
  type Patch,
  type Rules,
} from './rules.js';

/** `t` is Python 3.14's template string. */
const FORMAT_PREFIX = '(?:[ft]r?|r[ft])';

const tripleQuoted = (quote: string): string =>
  raw`${quote}{3}(?:\\[^]|[^\\])*?(?:${quote}{3}|\\?${END})`;
const TRIPLE_QUOTED = `${tripleQuoted('"')}|${tripleQuoted("'")}`;

/** Since Python 3.12 a field may use the quotes of its own string. */
const formatted = (quote: string): string =>
  raw`${quote}(?:\{\{|${FIELD}|\\[^{]|[^${quote}\n])*${quote}?`;

/** After a dot, as in `re.match` or `user.id`, no name is reserved. */
const NO_ATTRIBUTE = raw`(?<!\.)`;

export const python: Patch = (grammar) => {
  const field: Rules = {
    'format-spec': /(?<=:)[^:(){}[\]'"]+(?=\}$)/,
    'conversion-option': { pattern: /![sra](?=[:}]$)/, alias: 'punctuation' },
  };
  const patched: Rules = {
    [GROUP]: literals(
      [
        '#.*',
        raw`\b${FORMAT_PREFIX}(?:${TRIPLE_QUOTED}|${formatted('"')}|${formatted("'")})`,
        raw`(?:\b(?:[rub]|br|rb))?(?:${TRIPLE_QUOTED}|${quoted('"')}|${quoted("'")})`,
      ],
      {
        comment: startingWith('#'),
        'string-interpolation': {
          pattern: startingWith(FORMAT_PREFIX),
          inside: {
            interpolation: {
              pattern: new RegExp(raw`((?:^|[^{])(?:\{\{)*)(?!\{\{)${FIELD}`),
              lookbehind: true,
              inside: field,
            },
            string: EVERYTHING,
          },
        },
        'triple-quoted-string': { pattern: startingWith(raw`\w*(?:"""|''')`), alias: 'string' },
        string: EVERYTHING,
      },
      'i',
    ),
    ...grammar,
    comment: undefined,
    'string-interpolation': undefined,
    'triple-quoted-string': undefined,
    string: undefined,
    // `match` and `case` are good names too.
    keyword: guarded(grammar.keyword, raw`${NO_ATTRIBUTE}(?!(?:match|case)(?:[(.,:)[]| {0,40}=))`),
    builtin: guarded(grammar.builtin, NO_ATTRIBUTE),
  };
  Object.assign(field, patched);
  return patched;
};
