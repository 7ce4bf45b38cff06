import type { ComponentType, ReactNode } from 'react';
import type { FenceMeta } from '../../core/view/types.js';

/** A fence as its author wrote it. */
export interface FenceSource {
  /** The body, without its final line break. */
  code: string;
  /** In lower case. */
  language: string;
  title: string | undefined;
  /** The attributes, by keys in any letter case. Flags and `true` or `false` are booleans. */
  meta: FenceMeta;
}

/**
 * What the component of a custom fence gets.
 *
 * @example
 * export default function Note({ code, title }: FenceProps) {
 *   return <aside aria-label={title}>{code}</aside>;
 * }
 */
export interface FenceProps<Data = undefined> extends FenceSource {
  /** What `load` returned. */
  data: Data;
  /** The ordinary block, to fall back on or to wrap. */
  children: ReactNode;
}

/**
 * The second argument of a fence's `load`.
 *
 * @example
 * async function load({ code }, { options, signal }: LoadContext<{ origin: string }>) {
 *   const reply = await fetch(new URL(code, options.origin), { signal });
 *   return reply.json();
 * }
 */
export interface LoadContext<Options = Record<string, unknown>> {
  /** The `options` of the fence's registration. */
  options: Options;
  /** Aborts at the time limit. The load then has a second left to return what it has. */
  signal: AbortSignal;
  /** Whether the site has asked for no requests to be made. */
  offline: boolean;
  /** The folder of the site's gatsby-config. */
  siteDirectory: string;
  /** A folder for this fence's own files, which outlives `gatsby clean`. It may not exist yet. */
  cacheDirectory: string;
  /** Uses this result now, but loads again in the next build. */
  doNotCache: () => void;
  /** Prints a warning with the post and line. It does not fail a `strict` build. */
  warn: (message: string) => void;
}

/**
 * Makes a fence's `data`, in Node at build time. Its result must survive `JSON.stringify`.
 *
 * @example
 * const load: FenceLoad<string[][]> = ({ code }) => code.split('\n').map((row) => row.split(','));
 * export default load;
 */
export type FenceLoad<Data, Options = Record<string, unknown>> = (
  fence: FenceSource,
  context: LoadContext<Options>,
) => Data | Promise<Data>;

/**
 * What a token rule's component gets for one match.
 *
 * @example
 * const Issue = ({ children, match }: TokenRuleProps) => <a href={`/issues/${match[1]}`}>{children}</a>;
 */
export interface TokenRuleProps {
  /** The matched text. */
  children: string;
  match: RegExpMatchArray;
}

/**
 * Renders matches of a pattern as a component of your own.
 *
 * @example
 * const issues: TokenRule = { pattern: /#(\d+)/, types: ['comment'], component: Issue };
 */
export interface TokenRule {
  pattern: RegExp;
  /** Prism token types to look in, with `plain` for text outside any token. All when absent. */
  types?: readonly string[];
  /** Languages as written, in lower case. All when absent. */
  languages?: readonly string[];
  component: ComponentType<TokenRuleProps>;
}
