export type { MarkdownExtensions } from './live/playground/types.js';
export { Playground, type PlaygroundProps } from './live/playground/playground.js';
export { Draft } from './live/editor/draft.js';
export { Editor } from './live/editor/editor.js';
export type { EditorHandle, EditorProps } from './live/editor/types.js';
export type {
  Command,
  EditorExtensions,
  LineStats,
  SuggestionSource,
  Tokenizer,
  Widget,
  WidgetProps,
} from './live/editor/types.js';
export { colorWidget } from './live/editor/widgets/color-widget.js';
export { numberWidget } from './live/editor/widgets/number-widget.js';
