import type { SiteLanguages } from '../model/languages/catalogue.js';
import type { Tokenizer } from '../model/languages/tokenizer.js';

/** The site's options, resolved. */
export interface CompileSettings {
  siteDirectory: string;
  /** `file=` may read below this folder. */
  fileRoot: string;
  lineNumbers: boolean;
  languages: SiteLanguages;
  tokenizerFor: (grammarId: string | undefined) => Tokenizer;
}

export interface Diagnostic {
  severity: 'warning' | 'error';
  /** With the file and line. */
  message: string;
}

/** What the bundler does for the post that is being compiled. */
export interface PostHost {
  /** Compile the post again when this file changes. */
  dependOn: (file: string) => void;
  /** Compile the post again in the next build. */
  doNotCache: () => void;
  /** Called once for each compile, even with nothing to say. */
  report: (diagnostics: Diagnostic[]) => void;
}
