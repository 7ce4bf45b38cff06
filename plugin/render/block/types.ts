import type { ComponentType, ReactElement, ReactNode } from 'react';
import type { BlockView, ViewNode } from '../../core/view/types.js';
import type { Translations } from '../../core/labels/labels.js';
import type { Feature } from './feature.js';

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
    TrialRender: ComponentType<{ children: ReactNode; onError: (error: unknown) => void }>;
  };
  /** May replace a block with a custom fence. */
  intercept?: (props: BlockProps, block: ReactNode) => ReactNode;
  /** Renders the `code` element in place of the HTML string. */
  CodeElement?: ComponentType<CodeElementProps>;
}
