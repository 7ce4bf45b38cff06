import {
  END,
  EVERYTHING,
  FIELD,
  GROUP,
  insideOf,
  literals,
  raw,
  startingWith,
  type Patch,
  type PatternRule,
  type Rules,
} from './rules.js';

const COMMENT = raw`#.*|^=begin\b[^]*?(?:^=end\b.*|${END})|^__END__$[^]*`;

/** Where a value starts: after a sign or a keyword, or as the first argument of `method /a/`. */
const AT_VALUE = raw`(?:(?<=(?:^|[-=(,[{|&!~?:;+*<>]|\b(?:if|unless|when|while|until|and|or|not|then))[ \t]{0,200})|(?<=\w )(?!.[\s=]))`;

const interpolated = (quote: string): string =>
  raw`${quote}(?:\\[^]|#${FIELD}|[^${quote}\\])*(?:${quote}|\\?${END})`;
/** In `it's`, as in a program's output, the quote opens nothing. */
const SINGLE_QUOTED = raw`(?<![\w\\])'(?:\\[^]|[^'\\])*'`;

const bracketed = (open: string, close: string): string => {
  const text = raw`\\[^]|[^${open}${close}\\]`;
  const pair = (inner: string): string => `${open}(?:${inner})*${close}`;
  return `${open}(?:${text}|${pair(`${text}|${pair(text)}`)})*${close}`;
};
const DELIMITED = [
  bracketed('\\(', '\\)'),
  bracketed('\\[', '\\]'),
  bracketed('\\{', '\\}'),
  bracketed('<', '>'),
  raw`(?<sign>[!"'/|^~*+:-])(?:\\[^]|(?!\k<sign>)[^\\])*\k<sign>`,
].join('|');
const PERCENT_LITERAL = raw`(?=%)${AT_VALUE}%[qQiIwWsrx]?(?:${DELIMITED})[imxounse]*`;
const REGEX = raw`(?=/)${AT_VALUE}/(?:\\.|#${FIELD}|[^/\\\n]){0,1000}?/[imxounse]*(?!\w)`;

/** `$'`, the character `?"`, and `:"a b"`, whose signs would otherwise open something. */
const QUOTE_IN_NAME = raw`\$['"\x60/]|(?<![\w)\]?])\?['"\x60#](?![^\s,)\]])|(?<![\w:"']):(?:"[^"\n]*"|'[^'\n]*'|[/%\x60])`;

/** `list <<item` appends, so without a dash or a quote the name needs capitals, or an `=` before it. */
const OPENER = raw`<<(?:[-~]|(?=['"\x60A-Z])(?<![\w)\]]<<)|(?<=[=(,] ?<<))['"\x60]?`;
/** The rest of the opening line is code. Of several here-documents on it, the last one's end counts. */
const HEREDOC = raw`(?=${OPENER}[A-Za-z_])[^#\n]{0,200}${OPENER}(?<name>[A-Za-z_]\w*)\b.{0,200}\n[^]*?(?:^[ \t]*\k<name>$|${END})`;

export const ruby: Patch = (grammar) => {
  const code: Rules = {};
  const interpolation: PatternRule = {
    pattern: new RegExp(raw`(?<!(?<!\\)\\)#${FIELD}`),
    inside: {
      content: { pattern: /(?<=^#\{)[^]+(?=\}$)/, inside: code },
      delimiter: insideOf(insideOf(grammar['string-literal']).interpolation).delimiter,
    },
  };
  const heredocBody = (opener: string, inside: Rules): PatternRule => ({
    pattern: new RegExp(raw`^(${opener}.*\n)[^]+`),
    lookbehind: true,
    alias: 'heredoc-string',
    inside: {
      delimiter: { pattern: /\b(?<=(?:^|\n)[ \t]*)\w+$/, inside: { symbol: EVERYTHING } },
      ...inside,
      string: EVERYTHING,
    },
  });
  const heredoc: PatternRule = {
    pattern: startingWith(raw`<<.*\n`),
    inside: {
      'string-literal': [heredocBody("<<[-~]?'", {}), heredocBody('<<', { interpolation })],
      [GROUP]: { pattern: /.+/, inside: code },
    },
  };
  const patterns = [
    COMMENT,
    HEREDOC,
    raw`${OPENER}[A-Za-z_]\w*['"\x60]?`,
    QUOTE_IN_NAME,
    interpolated('"'),
    SINGLE_QUOTED,
    raw`\x60(?:\\.|[^\x60\\\n])*\x60`,
    PERCENT_LITERAL,
    REGEX,
  ];
  const kinds: Rules = {
    [GROUP]: heredoc,
    comment: startingWith('[#=_]'),
    delimiter: {
      pattern: startingWith('<<'),
      inside: { punctuation: /^<<[-~]?|['"`]/, symbol: /\w+/ },
    },
    variable: startingWith(raw`\$`),
    symbol: startingWith(':'),
    'regex-literal': {
      pattern: startingWith('/|%r'),
      inside: { interpolation, regex: EVERYTHING },
    },
    'command-literal': {
      pattern: startingWith('`|%x'),
      inside: { interpolation, command: { pattern: EVERYTHING, alias: 'string' } },
    },
    'string-literal': [
      { pattern: /^(?:['?]|%[qwis])[^]*/, inside: { string: EVERYTHING } },
      { pattern: EVERYTHING, inside: { interpolation, string: EVERYTHING } },
    ],
  };
  return Object.assign(code, {
    [GROUP]: literals(patterns, kinds),
    ...grammar,
    comment: undefined,
    'string-literal': undefined,
    'command-literal': undefined,
    'regex-literal': undefined,
    variable: /(?:@@?|\$)[a-zA-Z_]\w*/,
    symbol: /(?<![\w:]):[\p{L}_][\p{L}\w]*[?!]?|(?<![\w:?@$.]|\? )\b[a-zA-Z_]\w*[?!]?(?=:(?!:))/u,
  });
};
