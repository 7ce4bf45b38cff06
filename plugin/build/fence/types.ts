import type { FenceSource } from '../../render/custom-fences/types.js';
import type { LoadOutcome } from '../loads/types.js';
import type { SiteLanguages } from '../../core/languages/catalogue.js';
import type { Tokenizer } from '../../core/languages/tokenizer.js';

/** The site's options, resolved. */
export interface CompileSettings {
  siteDirectory: string;
  /** `file=` may read below this folder. */
  fileRoot: string;
  lineNumbers: boolean;
  languages: SiteLanguages;
  tokenizerFor: (grammarId: string | undefined) => Tokenizer;
  liveIndent: number | 'tab';
  fences: ReadonlyMap<string, RegisteredFence>;
}

export interface RegisteredFence {
  /** The component's file. */
  component: string;
  load?: (fence: FenceSource) => Promise<LoadOutcome>;
}

export interface Diagnostic {
  /** A notice is a warning about something beyond the author's reach, which `strict` lets pass. */
  severity: 'notice' | 'warning' | 'error';
  /** With the file and line. */
  message: string;
}

/** What the bundler does for the post that is being compiled. */
export interface PostHost {
  isServer: boolean;
  /** The file that an import leads to, by the bundler's own rules. */
  resolve: (directory: string, specifier: string) => Promise<string | undefined>;
  /** If this import cannot be bundled, blame `place` and let the build go on. */
  noteLiveImport: (specifier: string, place: string) => void;
  /** Compile the post again when this file changes. */
  dependOn: (file: string) => void;
  /** Compile the post again in the next build. */
  doNotCache: () => void;
  /** Called once for each compile, even with nothing to say. */
  report: (diagnostics: Diagnostic[]) => void;
}

/** The component that renders a fence, and the props beyond a block's. All are source code. */
export type Renderer = { as: string } & Record<string, string | undefined>;
