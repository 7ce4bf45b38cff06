import type { BuiltBlock } from '../../core/block/build-block.js';
import type { LabelTable, Translations } from '../../core/labels/labels.js';
import type { BlockView, ViewElement, ViewNode } from '../../core/view/types.js';

/** One line of a block, with whatever stands before it and its line break. */
export interface Row {
  line: ViewElement;
  nodes: ViewNode[];
}

/** An optional part of a block, which only the pages that need it carry. */
export interface Feature {
  /** A fence's attributes are in `view.meta`, so a new one needs no change to the parser. */
  isNeededBy: (block: BuiltBlock) => boolean;
  css: string | ((paths: readonly string[]) => string);
  labels?: LabelTable;
  /** Listens on the document, as blocks from Markdown are not React's. Called for every block. */
  activate?: () => void;
  /** Changes the `nodes` of the rows in place. */
  decorate?: (rows: Row[], view: BlockView, translations: Translations) => void;
}
