import type { MagicComment } from '../../core/lines/comment-rules.js';
import type { BundlephobiaOptions } from '../../fences/bundlephobia/types.js';
import type { HIGHLIGHTERS } from '../highlighters/highlighter.js';
import type { AnyThemeOption } from '../highlighters/theme-option.js';

// Not an interface, which TypeScript would not assign to the index signature of Gatsby's `options`.
/**
 * The plugin's options in gatsby-config. Paths are relative to the site, or name a package.
 *
 * @example
 * const options: CodeFencesOptions = { theme: 'dracula', defaults: { sh: 'noLineNumbers' } };
 * export default { plugins: [{ resolve: 'gatsby-plugin-code-fences', options }] };
 */
export type CodeFencesOptions = {
  /**
   * `true` renders every fence as our block, whatever `pre` or highlighter the site or its theme has.
   * `false` leaves those their fences. So does leaving it out, but then the build says so.
   */
  takeOver?: boolean;
  /** What colours fences. @default 'prism' */
  highlighter?: keyof typeof HIGHLIGHTERS;
  /**
   * A theme, a light and dark pair, or `false` for a Prism stylesheet of your own. With Shiki, also
   * its theme names and VS Code theme objects.
   */
  theme?: AnyThemeOption;
  /** @default true */
  lineNumbers?: boolean;
  /** Info strings by language, or `*` for all: `{ sh: 'noLineNumbers' }`. A fence's own attributes win. */
  defaults?: Record<string, string>;
  /** Values for `{{name}}` in a fence's body or title. */
  variables?: Record<string, string | number>;
  /** Comments of your own that give lines a class, as in Docusaurus. */
  magicComments?: MagicComment[];
  /** Modules whose default export is a `FenceTransform`, which rewrite each fence in this order. */
  transforms?: string[];
  /** Whether warnings about fences fail the build. @default false */
  strict?: boolean;
  /** More names for languages: `{ sol: 'solidity' }`. */
  aliases?: Record<string, string>;
  /** Languages of your own, each a module whose default export is a Prism grammar. */
  grammars?: Record<string, string>;
  /** Translations of visible text. */
  labels?: Record<string, string>;
  /** The folder below which `file=` may read. @default the site's */
  fileRoot?: string;
  /** Fence languages that render as a component of your own. A boolean switches a built-in one. */
  fences?: Record<string, string | FenceRegistration | boolean>;
  live?: LiveOptions;
  bundlephobia?: BundlephobiaOptions;
  /** Tells every `load` to make no request. `CODE_FENCES_OFFLINE=1` does the same. @default false */
  offline?: boolean;
  /** Where a `load` may keep files. @default 'node_modules/.cache/gatsby-plugin-code-fences' */
  cacheDirectory?: string;
};

export interface LiveOptions {
  /** A module whose default export holds names that live code may use. */
  scope?: string;
  /** A module whose default export adds commands, suggestions and widgets to script blocks. */
  extensions?: string;
  /** A module whose default export extends `md live` blocks. */
  markdown?: string;
  /** What Tab inserts: a number of spaces, or a tab. @default 2 */
  indent?: number | 'tab';
  /**
   * Runs the examples of MDX posts in the build, with the build's rights, so that their previews are
   * in the HTML and their faults are reported. @default false
   */
  prerender?: boolean;
}

export interface FenceRegistration {
  /** A module whose default export is the component. */
  component: string;
  /** A module whose default export runs in Node at build time; its result arrives as `data`. */
  load?: string;
  /** Handed to `load`, as JSON. */
  options?: Record<string, unknown>;
  /** Milliseconds for one `load`. @default 30000 */
  timeout?: number;
}
