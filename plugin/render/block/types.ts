import type { ComponentType, ReactElement, ReactNode } from 'react';
import type { BuiltBlock } from '../../core/block.js';
import type { Attribute } from '../../core/info/attributes.js';
import type { LineState } from '../../core/info/fence-info.js';
import type { LabelTable, Translations } from '../../core/labels.js';
import type { Tokenizer } from '../../core/languages/tokenizer.js';
import type { BlockView, ViewElement, ViewNode } from '../../core/view/types.js';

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

/** What a feature adds around the code of a static block. */
export interface Controls {
  /** For the whole block. */
  className?: string;
  /** In the header, before Copy. */
  action?: ReactNode;
  /** Below the code. */
  footer?: ReactNode;
}

/**
 * An optional part of a block, which only the pages that need it carry. Each is a folder of
 * `features`. What one does in Node at build time is a `BuildStep`.
 */
export interface Feature {
  /** The states of lines that call for it, or a test of the block. */
  isNeededBy: readonly LineState[] | ((block: BuiltBlock) => boolean);
  /** Its own attributes. It reads one with `attributeOf(block.meta, attribute.names)`. */
  attributes?: readonly Attribute[];
  /** A language that it tokenizes in place of the highlighter, and the usual frame for that. */
  language?: { name: string; tokenize: Tokenizer; frame?: 'terminal' };
  css: string | ((paths: readonly string[]) => string);
  labels?: LabelTable;
  /**
   * Adds its listeners to the document, as React does not render blocks from Markdown. It is called
   * for each block and render, which is harmless, since a document takes a listener only once. It
   * must be `listen` of the feature's `listen.ts`, which is all that Markdown loads.
   */
  activate?: () => void;
  /** Changes the rows in place. */
  decorate?: (rows: Row[], block: BlockProps, translations: Translations) => void;
  /** Stands in the header, after the title, in a live block too. */
  header?: (block: BlockProps, translations: Translations) => ReactNode;
  /** A live block has controls of its own, and goes without any feature that has these. */
  controls?: (block: BlockProps, translations: Translations) => Controls | undefined;
}
