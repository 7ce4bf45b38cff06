import type { ComponentType } from 'react';
import type { BlockProps } from '../block/types.js';
import type { TextEditor } from '../editor/adapter/text-editor.js';
import type { Indent, Widget } from '../editor/types.js';
import type { Scope } from './run/environment.js';

/** What the compile step adds to a live fence. */
export interface LiveSetup {
  /** The post and line, which tell this block from every other. */
  where: string;
  indent: Indent;
  needsEval: boolean;
  /** Absent on the server. Gives the view, the widgets if asked for, and the fence's imports. */
  load?: () => Promise<
    [
      { default: ComponentType<LiveViewProps> },
      { default: ComponentType<WidgetLayerProps> } | undefined,
      ...unknown[],
    ]
  >;
  specifiers: string[];
  /** The post's own imports and exports. */
  bindings?: () => Scope;
}

export interface WidgetLayerProps {
  editor: TextEditor;
  /** The site's own, which come before the built-in ones. */
  widgets?: readonly Widget[];
}

export interface LiveViewProps {
  block: BlockProps;
  setup: LiveSetup;
  modules: Scope;
  WidgetLayer?: ComponentType<WidgetLayerProps>;
  text: string;
  onChange: (text: string) => void;
  /** The place in the header for buttons. */
  actionSlot: HTMLElement;
}
