import type { ComponentType, ReactElement, ReactNode } from 'react';
import type { BlockView, ViewElement, ViewNode } from '../../core/view/types.js';
import type { Labels } from '../../core/labels/labels.js';

/** One line of a block, with whatever stands before it and its line break. */
export interface Row {
  line: ViewElement;
  nodes: ViewNode[];
}

/** An optional part of a block. */
export interface Feature {
  css: string | ((paths: readonly string[]) => string);
  /** Changes the `nodes` of the rows in place. */
  decorate?: (rows: Row[], view: BlockView, labels: Labels) => void;
}

export interface BlockProps extends BlockView {
  /** The body as written. */
  code: string;
  /** The table that `runs` indexes. */
  paths: readonly string[];
  features?: readonly Feature[];
  className?: string;
  id?: string;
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
  labels: Labels;
  /** Present while Gatsby renders a page to HTML. */
  server?: {
    pathname: string | undefined;
    /** Gathers the CSS that the page needs. */
    styles: Set<string>;
    TrialRender: ComponentType<{ children: ReactNode; onError: (error: unknown) => void }>;
  };
  /** May replace a block with a custom fence. */
  intercept?: (props: BlockProps, block: ReactNode) => ReactNode;
  /** Renders the `code` element in place of the HTML string. */
  CodeElement?: ComponentType<CodeElementProps>;
}
