/* One grammar serves every dialect, so where dialects differ the text around a sign decides. */
import {
  BLOCK_COMMENT,
  END,
  EVERYTHING,
  GROUP,
  literals,
  raw,
  startingWith,
  type Patch,
  type Rules,
} from './rules.js';

/** MySQL's comment, but not SQL Server's `#table`, PostgreSQL's `#>` or psql's prompt. */
const HASH_COMMENT = raw`(?<![^\s;])#(?:#*(?!\S)|(?<=^#|;[ \t]{0,40}#)(?<!\b(?:from|into|join|table|update|exists)\s{1,40}#)).*`;
/** Snowflake's comment, but not MySQL's `DELIMITER //` or a URL. */
const SLASH_COMMENT = raw`(?<!:)//(?![ \t]*$).*`;

/**
 * A backslash escapes a quote in MySQL, and is an ordinary character in standard SQL. A string's
 * first `\'` is taken to end it if a separator follows, and the line's other quotes then pair up.
 */
function string(quote: string): string {
  const text = raw`[^${quote}\n]{0,200}`;
  const closes = raw`${quote}(?![^\s,;)|+])(?:${text}${quote}${text}${quote}){0,20}${text}(?:$|--)`;
  const plain = raw`[^${quote}\\]|${quote}${quote}`;
  const withEscapes = raw`\\${quote}(?:${plain}|\\[^])*`;
  return raw`(?<!\\)${quote}(?:${plain}|\\[^${quote}])*(?:\\(?=${closes})|${withEscapes})?${quote}`;
}

/** In `it's`, as in a table of results, the quote opens nothing. */
const NO_APOSTROPHE = raw`(?!(?<=[a-z]{2})'(?:s|t|d|m|re|ll|ve)\b(?!'))`;
const ESCAPE_STRING = raw`\be'(?:[^'\\]|''|\\[^])*'`;
const IDENTIFIER = raw`\x60[^\x60\n]*\x60|\[(?<![\w\])]\[)[a-z_][\w #$'-]{0,128}\]`;

const DOLLARS = raw`\$(?:[a-z_]\w*)?\$`;
const dollarQuoted = (name: string): string =>
  raw`(?<${name}>${DOLLARS})[^]*?(?:\k<${name}>|${END})`;
/** MySQL scripts end statements with `$$`. */
const NO_DELIMITER = raw`(?<![\w$]|(?:\bdelimiter|\bend|;|\bdrop .{1,100})\s{0,40})`;
const DOLLAR_STRING = raw`(?=\$)${NO_DELIMITER}${dollarQuoted('tag')}`;
/** With the word before it, by which it is told from a string. */
const FUNCTION_BODY = raw`\b(?:as|do|plpgsql)\s+${dollarQuoted('bodyTag')}`;

export const sql: Patch = (grammar) => {
  const patterns = [
    raw`--.*`,
    BLOCK_COMMENT,
    HASH_COMMENT,
    SLASH_COMMENT,
    ESCAPE_STRING,
    raw`@?(?:(?:\b[nxb])?${NO_APOSTROPHE}${string("'")}|${string('"')}|${IDENTIFIER})`,
    DOLLAR_STRING,
  ];
  const kinds: Rules = {
    comment: startingWith('[-/#]'),
    variable: startingWith('@'),
    identifier: { pattern: startingWith('[`[]'), inside: { punctuation: /^[`[]|[`\]]$/ } },
    string: EVERYTHING,
  };
  const rest = {
    ...grammar,
    comment: undefined,
    string: undefined,
    identifier: undefined,
    variable: /@[\w.$]+|##?[a-z_]\w*/i,
  };
  // The body is code, and is read on its own, so that a stray quote in it cannot reach past it.
  const body = {
    pattern: /^(\w+\s+(\$\w*\$))[^]+?(?=\2|$)/,
    lookbehind: true,
    inside: { [GROUP]: literals(patterns, kinds, 'i'), ...rest },
  };
  const routine = {
    pattern: startingWith(raw`\w+\s`),
    inside: { [GROUP]: body, string: /\$\w*\$/, keyword: grammar.keyword },
  };
  return {
    [GROUP]: literals([FUNCTION_BODY, ...patterns], { [GROUP]: routine, ...kinds }, 'i'),
    ...rest,
  };
};
