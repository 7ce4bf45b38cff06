export type { MarkdownExtensions } from './live/playground/types.js';
export { Draft } from './live/editor/draft.js';
export { Editor, type EditorHandle, type EditorProps } from './live/editor/editor.js';
export type {
  Command,
  EditorExtensions,
  LineStats,
  SuggestionSource,
  Widget,
  WidgetProps,
} from './live/editor/types.js';
export { colorWidget } from './live/editor/widgets/color-widget.js';
export { numberWidget } from './live/editor/widgets/number-widget.js';
