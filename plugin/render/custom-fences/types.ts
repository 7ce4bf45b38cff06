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

export interface FenceProps<Data = undefined> extends FenceSource {
  /** What `load` returned. */
  data: Data;
  /** The ordinary block, to fall back on or to wrap. */
  children: ReactNode;
}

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

/** Runs in Node at build time. Its result must survive `JSON.stringify`. */
export type FenceLoad<Data, Options = Record<string, unknown>> = (
  fence: FenceSource,
  context: LoadContext<Options>,
) => Data | Promise<Data>;

export interface TokenRuleProps {
  /** The matched text. */
  children: string;
  match: RegExpMatchArray;
}

/** Renders matches of a pattern as a component of your own. */
export interface TokenRule {
  pattern: RegExp;
  /** Prism token types to look in, with `plain` for text outside any token. All when absent. */
  types?: readonly string[];
  /** Languages as written, in lower case. All when absent. */
  languages?: readonly string[];
  component: ComponentType<TokenRuleProps>;
}
