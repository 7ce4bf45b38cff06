import type { Commands, SuggestionSource } from '../editor/types.js';

/** A command's name, or a drop-down of them under a label's name. */
export type ToolbarItem = string | { menu: string; items: readonly string[] };

export type ToolbarGroups = readonly (readonly ToolbarItem[])[];

/**
 * The default export of the module that the `live.markdown` option names.
 *
 * @example
 * export default {
 *   remarkPlugins: [remarkBreaks],
 *   toolbar: [['bold', 'italic'], ['undo', 'redo']],
 * } satisfies MarkdownExtensions;
 */
export interface MarkdownExtensions {
  /** For unified 11, each a plugin or `[plugin, options]`. */
  remarkPlugins?: readonly unknown[];
  rehypePlugins?: readonly unknown[];
  /** Groups of items, in place of the default ones. */
  toolbar?: ToolbarGroups;
  commands?: Commands;
  suggestions?: readonly SuggestionSource[];
}
