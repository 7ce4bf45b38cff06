/*
 * What the patches are written with. Their patterns must stay linear in the length of the text:
 * what is opened and never closed runs to the end, and a search around a match has a bound.
 */
import type { TokenObject } from 'prismjs';

/** A Prism grammar. Its rules are tried in order, and one that is `undefined` is skipped. */
export type Rules = Record<string, Rule | Rule[] | undefined>;
type Rule = RegExp | PatternRule;
export type PatternRule = Omit<TokenObject, 'inside'> & { inside?: Rules };

/** Gives a new grammar, since the one that it gets may be the site's too, through prism-react-renderer. */
export type Patch = (grammar: Rules) => Rules;

/** The name of a rule that only groups other rules. It leaves no token of its own. */
export const GROUP = 'group-of-rules';

export const raw = String.raw;

/** The end of the text, also in a pattern with the `m` flag. */
export const END = raw`(?![^])`;

export const BLOCK_COMMENT = raw`/\*[^]*?(?:\*/|${END})`;

/** Matches all of a text that starts so. */
export const startingWith = (start: string): RegExp => new RegExp(`^(?:${start})[^]*`, 'i');

export const EVERYTHING = /[^]+/;

/**
 * One rule for all of a language's comments and strings, to stand first in its grammar. Prism runs
 * each rule over the whole text before the next, so separate rules find quotes in comments and
 * comments in strings. `inside` gets each match alone, and says which kind it is.
 */
export const literals = (patterns: string[], inside: Rules, flags = ''): PatternRule => ({
  pattern: new RegExp(patterns.join('|'), `gm${flags}`),
  greedy: true,
  inside,
});

/** The rules inside one of a grammar's own. */
export const insideOf = (rule: Rules[string]): Rules => ([rule].flat()[0] as PatternRule).inside!;

const asPatternRule = (rule: Rules[string]): PatternRule =>
  'pattern' in rule! ? rule : { pattern: rule as RegExp };

/**
 * One of a grammar's rules with a part of its pattern replaced, or as it is if that part has gone.
 * Many of Prism's patterns read a long way, fail, and start again one character on: quadratic time.
 */
export function rewritten(rule: Rules[string], part: string, replacement: string): PatternRule {
  const { pattern, ...rest } = asPatternRule(rule);
  const source = pattern.source.split(part).join(replacement);
  return { ...rest, pattern: new RegExp(source, pattern.flags) };
}

/** One of a grammar's rules, tried only where `guard` matches. */
export function guarded(rule: Rules[string], guard: string): PatternRule {
  const { pattern, ...rest } = asPatternRule(rule);
  return { ...rest, pattern: new RegExp(`${guard}(?:${pattern.source})`, pattern.flags) };
}

/**
 * One of a grammar's rules, tried only where its closer comes within 20 further openers. Prism
 * would otherwise search the whole text from each opener that is never closed.
 */
export function whereClosed(rule: Rules[string], opener: string, closer: string): PatternRule {
  const text = `(?:(?!${opener})[^])*?`;
  return guarded(rule, `(?=${opener}${text}(?:(?=${opener})[^]${text}){0,20}?${closer})`);
}

/** A string on one line, with backslash escapes. */
export const quoted = (quote: string): string =>
  raw`(?<!\\)${quote}(?:\\[^]|[^${quote}\\\n])*${quote}`;

const STRING_IN_FIELD = `${quoted('"')}|${quoted("'")}`;
const braces = (inner: string): string =>
  raw`\{(?:[^{}"'\n]|${STRING_IN_FIELD}${inner && `|${inner}`}){0,300}\}`;

/** The `{…}` of an interpolated string, which may hold strings with the same quotes. */
export const FIELD = braces(braces(braces('')));
