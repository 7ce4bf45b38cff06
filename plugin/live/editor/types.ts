import type { ComponentType, DOMAttributes, ReactNode } from 'react';
import type { Grammar } from '../../core/languages/derived-grammars.js';
import type { Piece } from '../../core/languages/scanning.js';
import type { Draft } from './draft.js';
import type { TextareaAttributes } from './use-text-editor.js';

/** What a command can ask for that is more than a change of text. */
export interface EditorActions {
  undo: () => void;
  redo: () => void;
  find: () => void;
  toggleComment: () => void;
}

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

export type SuggestionSource = (draft: Draft) => Suggestions | undefined;

/** Cuts a text into strings and `{ type, content }` tokens, which nest, and add up to that text. */
export type Tokenizer = (text: string) => Piece[];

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

/** A control that lies over each match of a pattern, in a box of the match's size. */
export interface Widget {
  pattern: RegExp;
  /** Token types to look in. All but comments when absent. */
  types?: readonly string[];
  component: ComponentType<WidgetProps>;
}

/** The default export of the module that the `live.extensions` option names. */
export interface EditorExtensions {
  commands?: Commands;
  suggestions?: readonly SuggestionSource[];
  widgets?: readonly Widget[];
}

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

export interface EditorProps
  extends
    EditorExtensions,
    TextareaAttributes,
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
  className?: string;
}

export interface EditorHandle {
  /** Runs a command, or the one of that name. Says whether it acted. */
  run: (command: string | Command) => boolean;
  focus: () => void;
}
