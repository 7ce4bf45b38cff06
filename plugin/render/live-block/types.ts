import type { ComponentType } from 'react';
import type { BlockProps } from '../block/types.js';

type Scope = Readonly<Record<string, unknown>>;

/** What the compile step adds to a live fence. */
export interface LiveSetup {
  /** The post and line, which tell this block from every other. */
  where: string;
  indent: number | 'tab';
  grammarId: string;
  needsEval: boolean;
  /** Absent on the server. Gives the view, the widgets if asked for, and the fence's imports. */
  load?: () => Promise<
    [{ default: ComponentType<LiveViewProps> }, { default: unknown } | undefined, ...unknown[]]
  >;
  specifiers: string[];
  /** The post's own imports and exports. */
  bindings?: () => Scope;
}

export interface LiveViewProps<WidgetLayer = unknown> {
  block: BlockProps;
  setup: LiveSetup;
  modules: Scope;
  /** Opaque to the block, which only hands it from one lazy module to the other. */
  WidgetLayer?: WidgetLayer;
  text: string;
  onChange: (text: string) => void;
  /** The place in the header for buttons. */
  actionSlot: HTMLElement;
}
