import type { ComponentType, ReactElement, ReactNode } from 'react';
import type { BuiltBlock } from '../../core/block.js';
import type { LineState } from '../../core/info/fence-info.js';
import type { LabelTable, Translations } from '../../core/labels.js';
import type { BlockView, ViewElement, ViewNode } from '../../core/view/types.js';
import type { FrameProps } from './frame.js';

export interface BlockProps extends BlockView {
  /** The body as written. */
  code: string;
  /** The table that `runs` indexes. */
  paths: readonly string[];
  features?: readonly Feature[];
  className?: string;
}

/** What the compile step hands to `pre`: the component to render, and its props but for the code. */
export type CompiledFence = Omit<BlockProps, 'code'> & { as: ComponentType<BlockProps> };

export interface CodeElementProps {
  block: BlockProps;
  nodes: ViewNode[];
  /** The ordinary `code` element. */
  children: ReactElement<{ className: string }>;
}

/** Behaviour beyond the ordinary block arrives through context, so that other pages go without it. */
export interface BlockSettings {
  labels: Translations;
  /** Present while Gatsby renders a page to HTML. */
  server?: {
    pathname: string | undefined;
    /** Gathers the CSS that the page needs. */
    styles: Set<string>;
    noteLostFences?: (report: string) => void;
    DryRender: ComponentType<{ children: ReactNode; onError: (error: unknown) => void }>;
  };
  /** May replace a block with a custom fence. */
  intercept?: (props: BlockProps, block: ReactNode) => ReactNode;
  /** Renders the `code` element in place of the HTML string. */
  CodeElement?: ComponentType<CodeElementProps>;
}

/** One line of a block, with whatever stands before it and its line break. */
export interface Row {
  line: ViewElement;
  nodes: ViewNode[];
}

/** An optional part of a block, which only the pages that need it carry. */
export interface Feature {
  /**
   * The states of lines that call for it, or a test of the block. A fence's attributes are in
   * `view.meta`, so a new one needs no change to the parser.
   */
  isNeededBy: readonly LineState[] | ((block: BuiltBlock) => boolean);
  /** An attribute without which no fence needs the feature, as `attributeOf` takes it. */
  attribute?: string;
  css: string | ((paths: readonly string[]) => string);
  labels?: LabelTable;
  /** Listens on the document, as blocks from Markdown are not React's. Called for every block. */
  activate?: () => void;
  /** Changes the `nodes` of the rows in place. */
  decorate?: (rows: Row[], block: BlockProps, translations: Translations) => void;
  /** Stands in the header, after the title, in a live block too. */
  header?: (block: BlockProps, translations: Translations) => ReactNode;
  /** Adds to what stands around the code. A live block has a frame of its own, and goes without. */
  frame?: (frame: FrameProps, translations: Translations) => FrameProps;
}
