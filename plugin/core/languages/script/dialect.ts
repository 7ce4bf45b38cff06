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
