import type { ComponentType } from 'react';
import type { BlockProps } from '../block/types.js';

type Scope = Readonly<Record<string, unknown>>;

export interface Fault {
  message: string;
  /** In the example, from 1, where that is known. */
  line?: number;
}

/** What `runHidden` runs, by the index of the shown line that follows it, or else the number of lines. */
export type HiddenLines = Readonly<Record<number, readonly string[]>>;

/** An example as JavaScript, line for line. */
export interface Program {
  code: string;
  /** The line of each module's first import. */
  importLines: [specifier: string, line: number][];
  /** Which of its lines, from 1, the reader does not see. */
  hiddenLines?: number[];
}

export type CompiledExample = Program | ({ fault: Fault } & Pick<Program, 'hiddenLines'>);

/** What the compile step adds to a live fence. */
export interface LiveSetup {
  /** The post and line, which tell this block from every other. */
  where: string;
  /** In `gatsby develop`, this changes when the post's module is replaced, and `load` with it. */
  version?: number;
  indent: number | 'tab';
  grammarId: string;
  needsEval: boolean;
  /** A script as written. Absent on the server, and if the build could not compile it. */
  compiled?: CompiledExample;
  hidden?: HiddenLines;
  /** Absent on the server. Gives the view, the widgets if asked for, and the fence's imports. */
  load?: () => Promise<
    [{ default: ComponentType<LiveViewProps> }, { default: unknown } | undefined, ...unknown[]]
  >;
  specifiers: string[];
  /** The post's own imports and exports. */
  bindings?: () => Scope;
  /** On the server alone, with `live.prerender`. */
  Prerender?: ComponentType<PrerenderProps>;
}

export type LiveBlockProps = BlockProps & { live: LiveSetup };

/** What the server made of a live block. With neither field, it is left to the browser. */
export interface Snapshot {
  html?: string;
  /** For the build to find in the page. */
  fault?: string;
}

export interface PrerenderProps {
  block: LiveBlockProps;
  /** Called before the next sibling renders. */
  onSnapshot: (snapshot: Snapshot) => void;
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
  /** Given while a prerendered preview shows. Call it before the paint of what takes its place. */
  onOutput?: () => void;
}
