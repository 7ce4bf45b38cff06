import type { ThemeOption } from '../theme/resolve-themes.js';

/** The plugin's options in gatsby-config. Paths are relative to the site, or name a package. */
export interface CodeFencesOptions {
  /** A theme, a light and dark pair, or `false` for a Prism stylesheet of your own. */
  theme?: ThemeOption;
  /** @default true */
  lineNumbers?: boolean;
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
}
