import type { FenceSource } from '../../render/custom-fences/types.js';
import type { LoadOutcome } from '../loads/types.js';
import type { SiteLanguages } from '../../core/languages/catalogue.js';
import type { Highlighter } from '../highlighters/highlighter.js';

/** The site's options, resolved. */
export interface CompileSettings {
  siteDirectory: string;
  /** `file=` may read below this folder. */
  fileRoot: string;
  /** For files that outlive `gatsby clean`. */
  cacheDirectory: string;
  lineNumbers: boolean;
  languages: SiteLanguages;
  highlighter: Highlighter;
  liveIndent: number | 'tab';
  fences: ReadonlyMap<string, RegisteredFence>;
}

export interface RegisteredFence {
  /** The component's file. */
  component: string;
  /** Node can import the component, which has no state: Markdown gets its HTML, and no script. */
  isStatic?: boolean;
  load?: (fence: FenceSource) => Promise<LoadOutcome>;
}

export interface Diagnostic {
  /** A notice is a warning about something beyond the author's reach, which `strict` lets pass. */
  severity: 'notice' | 'warning' | 'error';
  /** With the file and line. */
  message: string;
}
