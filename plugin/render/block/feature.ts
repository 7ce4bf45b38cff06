import type { BuiltBlock } from '../../core/block/build-block.js';
import type { LineState } from '../../core/info/fence-info.js';
import type { LabelTable, Translations } from '../../core/labels/labels.js';
import type { ViewElement, ViewNode } from '../../core/view/types.js';
import type { FrameProps } from './frame.js';
import type { BlockProps } from './types.js';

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
  /** Adds to what stands around the code. A live block has a frame of its own, and goes without. */
  frame?: (frame: FrameProps, translations: Translations) => FrameProps;
}
