import type { DOMAttributes } from 'react';
import type { Grammar } from '../../core/languages/derived-grammars.js';
import type { TextareaAttributes } from './textarea-attributes.js';
import type { Command, EditorExtensions, Indent, LineStats, Tokenizer } from './types.js';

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
