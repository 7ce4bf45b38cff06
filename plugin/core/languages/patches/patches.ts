/* Fixes to Prism's grammars, applied alike for fences, `<Code>` and the editor. */
import type { Grammar } from '../derived-grammars.js';
import { python } from './python.js';
import { ruby } from './ruby.js';
import {
  BLOCK_COMMENT,
  END,
  EVERYTHING,
  FIELD,
  GROUP,
  guarded,
  rewritten,
  insideOf,
  literals,
  quoted,
  raw,
  startingWith,
  whereClosed,
  type Patch,
  type PatternRule,
  type Rules,
} from './rules.js';
import { sql } from './sql.js';

const css: Patch = (grammar) => ({
  ...grammar,
  comment: whereClosed(grammar.comment, raw`/\*`, raw`\*/`),
  // An at-rule ends before the next, and a selector starts only where a statement can.
  atrule: rewritten(grammar.atrule, raw`\s+(?!\s)`, raw`\s+(?![\s@])`),
  selector: rewritten(grammar.selector, raw`(^|[{}\s])`, raw`(^|[{}\s])(?=\S)(?<=(?:^|[{};])\s*)`),
  // Where it is declared, a custom property is a property too.
  variable: [
    { pattern: /(?<![\w-])--[\w-]+(?=\s*:)/, alias: 'property' },
    grammar.variable as RegExp,
  ],
});

const markup: Patch = (grammar) => ({
  ...grammar,
  prolog: whereClosed(grammar.prolog, raw`<\?`, raw`\?>`),
  cdata: whereClosed(grammar.cdata, raw`<!\[CDATA\[`, raw`\]\]>`),
  script: whereClosed(grammar.script, '<script', '</script>'),
  style: whereClosed(grammar.style, '<style', '</style>'),
  // The name of an attribute has no `<`, so a tag that is never closed ends at the next.
  tag: rewritten(grammar.tag, raw`[^\s>\/=]+`, raw`[^\s<>\/=]+`),
});

/** Each change keeps a pattern from starting again inside text that it has just rejected. */
const markdown: Patch = (grammar) => {
  const [underlined, withHashes] = grammar.title as PatternRule[];
  const inOneLine = (rule: Rules[string]): PatternRule =>
    rewritten(rule, raw`(^\s*)`, raw`(^[ \t]*)`);
  return {
    ...markup(grammar),
    title: [guarded(underlined, raw`(?=\S)(?<=^[ \t]*)`), inOneLine(withHashes)],
    hr: inOneLine(grammar.hr),
    list: inOneLine(grammar.list),
    'url-reference': rewritten(grammar['url-reference'], raw`[^\]]+`, raw`[^[\]]+`),
    url: rewritten(grammar.url, raw`(?!\])`, raw`(?![[\]])`),
  };
};

/** Where a YAML node starts: in a line, after a key or a dash, in brackets, or after a tag or anchor. */
const AT_NODE = raw`(?<=(?:^|[:?-][ \t]|[[{,])[ \t]{0,200}(?:[!&]\S{0,200} )?)`;

/** Inside a plain scalar, `#`, `!`, `*` and `&` are text. */
const yaml: Patch = (grammar) => ({
  ...grammar,
  comment: /(?<!\S)#.*/,
  // A key follows `-`, `?` or `:` only after a space.
  key: rewritten(grammar.key, raw`[:\-,[{\r\n?]`, raw`[,[{\r\n]|[-?:](?=[ \t])`),
  tag: { pattern: new RegExp(raw`(?=!)${AT_NODE}![^\s[\]{},]*`, 'm'), greedy: true },
  important: { pattern: new RegExp(raw`(?=[*&])${AT_NODE}[*&][^\s[\]{},]+`, 'm'), greedy: true },
});

/** Prism lacks raw strings, and takes a backslash in a verbatim string for an escape. */
const csharp: Patch = (grammar) => {
  const interpolated = insideOf(grammar['interpolation-string']);
  const interpolation = (pattern: RegExp, braces: RegExp, lookbehind = false): Rules => ({
    interpolation: {
      pattern,
      lookbehind,
      inside: { ...insideOf(interpolated.interpolation), punctuation: braces },
    },
    string: EVERYTHING,
  });
  const single = new RegExp(raw`((?:^|[^{])(?:\{\{)*)(?!\{\{)${FIELD}`);
  return {
    [GROUP]: literals(
      [
        '//.*',
        BLOCK_COMMENT,
        // These take free text, in which a quote opens nothing.
        raw`#(?<=^[ \t]*#)(?:region|endregion|error|warning)\b.*`,
        raw`[$]{0,9}(?<quotes>"{3,})[^]*?(?:\k<quotes>|${END})`,
        raw`(?:\$@|@\$)"(?:""|\{\{|${FIELD}|[^"])*"?`,
        raw`@"(?:""|[^"])*"?`,
        raw`\$"(?:\\.|\{\{|${FIELD}|[^"\n])*"?`,
        quoted('"'),
        raw`'(?:[^\n'\\]|\\.|\\[Uux][\da-fA-F]{1,8})'`,
      ],
      {
        comment: startingWith('/'),
        preprocessor: grammar.preprocessor,
        char: startingWith("'"),
        'interpolation-string': [
          {
            pattern: startingWith(raw`\$\$`),
            inside: interpolation(/\{\{[^{}\n]+\}\}/, /^\{\{|\}\}$/),
          },
          { pattern: startingWith(raw`@?\$`), inside: interpolation(single, /^\{|\}$/, true) },
        ],
        string: EVERYTHING,
      },
    ),
    ...grammar,
    comment: undefined,
    char: undefined,
    'interpolation-string': undefined,
    string: undefined,
    // No type starts in the middle of `a.b.c`, and to look for one there takes quadratic time.
    'return-type': guarded(grammar['return-type'], raw`(?<![\w.])`),
    'class-name': (grammar['class-name'] as PatternRule[]).map((rule) =>
      guarded(rule, raw`(?<!\.)`),
    ),
    keyword: [grammar.keyword as RegExp, /\b(?:file|required|scoped)(?= +[a-z]+\b| *$)/],
  };
};

const CONTINUED_LINES = raw`(?:.*\\\n){0,50}?`;
const HEREDOC_OPENER = raw`(?<!\S)<<-?["']?`;

/** Prism lacks here-documents, and takes a line of one that starts with `env` or `run` for an instruction. */
const docker: Patch = (grammar) => {
  const instruction = grammar.instruction as PatternRule;
  const opening = raw`[ \t]*(?:ONBUILD[ \t]+)?(?:RUN|COPY|ADD)[ \t]${CONTINUED_LINES}.*${HEREDOC_OPENER}`;
  // Of several here-documents on a line, the last one's end counts.
  const whole = raw`^${opening}([a-z_]\w*)\b.*\n[^]*?(?:^[ \t]*\1$|${END})`;
  const body = {
    pattern: new RegExp(raw`^([^]*?${HEREDOC_OPENER}[a-z_](?:.*\\\n)*.*\n)[^]+`, 'i'),
    lookbehind: true,
    // Comment directives count in what is `embedded`.
    alias: ['heredoc-string', 'embedded'],
  };
  return {
    [GROUP]: literals([whole], { string: body, instruction }, 'i'),
    ...grammar,
  };
};

const PATCHES = new Map(
  Object.entries({ csharp, css, docker, markdown, markup, python, ruby, sql, yaml }),
);

export const patched = (id: string, grammar: Grammar): Grammar =>
  (PATCHES.get(id)?.(grammar as Rules) as Grammar | undefined) ?? grammar;
