export type { MarkdownExtensions } from '../markdown/types.js';
export { Draft } from './draft.js';
export { Editor, type EditorHandle, type EditorProps } from './editor.js';
export type {
  Command,
  EditorExtensions,
  LineStats,
  SuggestionSource,
  Widget,
  WidgetProps,
} from './types.js';
export { colorWidget } from './widgets/color-widget.js';
export { numberWidget } from './widgets/number-widget.js';
