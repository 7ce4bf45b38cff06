import type { ComponentType, CSSProperties, DOMAttributes, ReactNode } from 'react';
import type { Grammar } from '../../core/languages/derived-grammars.js';
import type { Piece } from '../../core/languages/scanning.js';
import type { Draft } from './draft.js';
import type { TextareaAttributes } from './textarea-props.js';

/** What a command can ask for that is more than a change of text. */
export interface EditorActions {
  undo: () => void;
  redo: () => void;
  find: () => void;
  toggleComment: () => void;
}

/**
 * Something that a key or a button does to the text.
 *
 * @example
 * const shout: Command = {
 *   shortcut: 'Mod+U',
 *   label: 'Shout',
 *   run: (draft) => draft.replace(draft.selected.toUpperCase()),
 * };
 */
export interface Command {
  /** Gives the new text and selection, or nothing to let the key do what it would have done. */
  run: (draft: Draft, editor: EditorActions) => Draft | undefined;
  /** Such as `Mod+Shift+X`, where `Mod` is Ctrl or Cmd. */
  shortcut?: string | readonly string[];
  /** Gives the command a button in a live block, and names its button in a toolbar. */
  label?: string;
  icon?: ReactNode;
}

/** By name. A built-in's name replaces it, and `false` switches it off. */
export type Commands = Readonly<Record<string, Command | false>>;

interface Suggestions {
  /** Where the text that a suggestion replaces starts. It ends at the caret. */
  from: number;
  /** The editor shows those that start with that text. */
  options: readonly string[];
}

/**
 * Offers completions after each typed character.
 *
 * @example
 * const teams: SuggestionSource = ({ lineBefore, start }) =>
 *   lineBefore.endsWith('@') ? { from: start, options: ['docs', 'design'] } : undefined;
 */
export type SuggestionSource = (draft: Draft) => Suggestions | undefined;

/**
 * Cuts a text into strings and `{ type, content }` tokens, which nest, and add up to that text.
 *
 * @example
 * const tokenize: Tokenizer = (text) =>
 *   text.split(/(!.+?!)/).map((part, index) => (index % 2 ? { type: 'bold', content: [part] } : part));
 */
export type Tokenizer = (text: string) => Piece[];

/**
 * What a widget's component gets for one match.
 *
 * @example
 * const Toggle = ({ text, commit }: WidgetProps) => (
 *   <button aria-label="Toggle" onClick={() => commit(text === 'true' ? 'false' : 'true')} />
 * );
 */
export interface WidgetProps {
  /** The matched text. */
  text: string;
  /** Shows a value without making an undo step, as during a drag. */
  preview: (text: string) => void;
  /** Makes one undo step of everything since the last one. */
  commit: (text: string) => void;
  /** Hands the keyboard to the editor, with the caret after the match. */
  edit: () => void;
}

/**
 * A control that lies over each match of a pattern, in a box of the match's size.
 *
 * @example
 * const toggle: Widget = { pattern: /true|false/, types: ['boolean'], component: Toggle };
 */
export interface Widget {
  pattern: RegExp;
  /** Token types to look in. All but comments when absent. */
  types?: readonly string[];
  component: ComponentType<WidgetProps>;
}

/**
 * The default export of the module that the `live.extensions` option names.
 *
 * @example
 * export default { commands: { shout, find: false }, widgets: [toggle] } satisfies EditorExtensions;
 */
export interface EditorExtensions {
  commands?: Commands;
  suggestions?: readonly SuggestionSource[];
  widgets?: readonly Widget[];
}

/**
 * The size of an editor's text as it is laid out, and the caret's place.
 *
 * @example
 * <Editor value={text} onStats={({ line, column }) => setStatus(`${line}:${column}`)} />
 */
export interface LineStats {
  lines: number;
  blankLines: number;
  /** Lines that take more than one row. */
  wrappedLines: number;
  visualRows: number;
  /** The caret's, from 1. */
  line: number;
  column: number;
}

/** A number of spaces, or tabs. */
export type Indent = number | 'tab';

/**
 * The props of `<Editor>`, which is controlled as a `textarea` is, and takes its other props too.
 *
 * @example
 * <Editor aria-label="Styles" language="css" value={css} onChange={setCss} />
 */
export interface EditorProps
  extends
    EditorExtensions,
    Omit<TextareaAttributes, 'onFocus' | 'onBlur'>,
    Pick<DOMAttributes<HTMLElement>, 'onFocus' | 'onBlur'> {
  value: string;
  onChange?: (value: string) => void;
  /** Any name that a fence accepts. @default 'text' */
  language?: string;
  /** A Prism grammar, which takes the place of the language's. Define it outside the component. */
  grammar?: Grammar;
  /** Your own parser, in place of any grammar. Define it outside the component. */
  tokenize?: Tokenizer;
  /** @default true */
  lineNumbers?: boolean;
  /** @default false */
  wrap?: boolean;
  /** @default 2 */
  indent?: Indent;
  onStats?: (stats: LineStats) => void;
  /** For the outer element. */
  className?: string;
  /** For the outer element. */
  style?: CSSProperties;
}

/**
 * What the `ref` of an `<Editor>` or a `<Playground>` gets.
 *
 * @example
 * const editor = useRef<EditorHandle>(null);
 * <button onClick={() => editor.current?.run('undo')}>Undo</button>;
 */
export interface EditorHandle {
  /** Runs a command, or the one of that name. Says whether it acted. */
  run: (command: string | Command) => boolean;
  focus: () => void;
  /** The element that readers type in. `null` once unmounted, and for a moment if the editor breaks. */
  readonly textarea: HTMLTextAreaElement | null;
}
