import type { FenceMeta } from '../../core/view/types.js';

export interface TransformInput {
  /** The info string as written, with its language: `ts title="a.ts"`. */
  info: string;
  /** In lower case. */
  language: string;
  /** The attributes, the site's defaults included, by keys in any letter case. */
  meta: FenceMeta;
  /** The body, or what `file=` includes, without its final line break. */
  code: string;
  /** The post's absolute path. Absent for Markdown that is no file, such as a CMS's. */
  file?: string;
}

/** A field that is left out stays as it was. */
export interface FenceChange {
  info?: string;
  code?: string;
}

type Awaitable<Value> = Value | PromiseLike<Value>;

/**
 * The default export of a module in the `transforms` option. It returns nothing to leave a fence
 * alone, a change, or a list of changes to make several fences of one.
 *
 * @example
 * const dropPrompts: FenceTransform = ({ language, code }) =>
 *   language === 'sh' ? { code: code.replace(/^\$ /gm, '') } : undefined;
 * export default dropPrompts;
 */
export type FenceTransform = (
  fence: TransformInput,
  context: { warn(message: string): void },
) => Awaitable<FenceChange | FenceChange[] | undefined | void>;

export interface TransformSetup {
  siteDirectory: string;
  files: string[];
}

export interface TransformRequest {
  /** Which of the setup's files to run. */
  index: number;
  fence: TransformInput;
}

export interface TransformOutcome {
  /** One for each fence that it makes. Absent if it failed. */
  changes?: FenceChange[];
  failure?: string;
  /** The fault is its module's, and so the same for every fence. */
  isUnusable?: boolean;
  warnings: string[];
}
