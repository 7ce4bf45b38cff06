import type { ComponentType } from 'react';
import type { BlockProps } from '../render/block/types.js';
import type { Indent } from './editor/types.js';
import type { LiveWidgetsProps } from './editor/widgets/live-widgets.js';
import type { Scope } from './script/run/environment.js';

/** What the compile step adds to a live fence. */
export interface LiveSetup {
  /** The post and line, which tell this block from every other. */
  where: string;
  indent: Indent;
  grammarId: string;
  needsEval: boolean;
  /** Absent on the server. Gives the view, the widgets if asked for, and the fence's imports. */
  load?: () => Promise<
    [
      { default: ComponentType<LiveViewProps> },
      { default: ComponentType<LiveWidgetsProps> } | undefined,
      ...unknown[],
    ]
  >;
  specifiers: string[];
  /** The post's own imports and exports. */
  bindings?: () => Scope;
}

export interface LiveViewProps {
  block: BlockProps;
  setup: LiveSetup;
  modules: Scope;
  WidgetLayer?: ComponentType<LiveWidgetsProps>;
  text: string;
  onChange: (text: string) => void;
  /** The place in the header for buttons. */
  actionSlot: HTMLElement;
}
