/* The dialects of script, and the patterns that their scanners share. */

export interface Dialect {
  hasTypes: boolean;
  hasJsx: boolean;
  /** Astro's elements are HTML: they may be void, and hold HTML's comments. */
  hasHtml?: boolean;
}

export const JSX: Dialect = { hasTypes: false, hasJsx: true };
export const TYPESCRIPT: Dialect = { hasTypes: true, hasJsx: false };
export const TSX: Dialect = { hasTypes: true, hasJsx: true };

/** The grammars that are scripts. Posts write JSX under `js` as often as under `jsx`. */
export const SCRIPT_DIALECTS = { javascript: JSX, jsx: JSX, typescript: TYPESCRIPT, tsx: TSX };

/** What has come before the cursor, leaving white space and comments aside. */
export interface Context {
  /** The last word or symbol; empty after a literal. */
  previous: string;
  /** Whether `/` would start a regular expression, and `<` an element. */
  expectsValue: boolean;
  startsLine: boolean;
}

export const NAME = String.raw`[$_\p{ID_Start}][$\p{ID_Continue}]*`;
/** Like `TYPE_ARGUMENTS`, this stops at a fixed depth, so no character is read more than a few times. */
export const PARENTHESES = String.raw`\((?:[^()]|\([^()]*\))*\)`;

const IN_TYPE = String.raw`[^<>=&|'"\x60/]|=>|=(?![>=])|&(?!&)|\|(?!\|)|'[^'\n]*'|"[^"\n]*"`;
const angles = (inner = ''): string => `<(?:${IN_TYPE}${inner && `|${inner}`})*>`;
export const TYPE_ARGUMENTS = angles(angles(angles(angles())));

export const sticky = (source: string): RegExp => new RegExp(source, 'uy');

export const COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)/y;
