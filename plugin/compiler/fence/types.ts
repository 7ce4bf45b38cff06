import type { ComponentType } from 'react';
import type { FenceInfo } from '../../core/info/fence-info.js';
import type { Translations } from '../../core/labels.js';
import type { SiteLanguages } from '../../core/languages/catalogue.js';
import type { MagicComment } from '../../core/lines/comment-rules.js';
import type { CreateTask } from '../../features/tasks.js';
import type { FenceProps } from '../../render/custom-fences/types.js';
import type { Highlighter } from '../highlighters/highlighter.js';
import type { Load } from '../loads/create-load.js';
import type { Transform } from '../options/resolve-transforms.js';
import type { Variables } from './read-fence.js';

/** The site's options, resolved. */
export interface CompileSettings {
  siteDirectory: string;
  /** `file=` may read below this folder. */
  fileRoot: string;
  /** The same in every process of one build, or of one `gatsby develop`. */
  runId: string;
  createTask: CreateTask;
  lineNumbers: boolean;
  /** By language in lower case, or `*`. */
  defaults: ReadonlyMap<string, FenceInfo>;
  variables: Variables;
  magicComments: readonly MagicComment[];
  languages: SiteLanguages;
  highlighter: Highlighter;
  labels: Translations;
  takeOver: boolean | undefined;
  /** What a highlighter that we have switched off did to inline code, for each adapter. */
  inlineCodeStyles: { mdx?: InlineCodeStyle; markdown?: InlineCodeStyle };
  liveIndent: number | 'tab';
  prerendersLive: boolean;
  fences: ReadonlyMap<string, RegisteredFence>;
  transforms: readonly Transform[];
}

export interface InlineCodeStyle {
  /** The site's CSS knows inline code by this class. */
  className: string;
  /** Separates a language from the code after it, as in `css›a {}`. */
  languageMarker?: string;
}

export type StaticFence = ComponentType<FenceProps<never>>;

export interface RegisteredFence {
  /** The component's file. */
  component: string;
  /** For a stateless component, which Markdown renders to HTML with no script. */
  importStatic?: () => Promise<{ default: StaticFence }>;
  load?: Load;
}
