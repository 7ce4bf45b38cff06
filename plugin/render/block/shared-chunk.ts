/* The modules that every page with a block needs. `gatsby/webpack/block-chunk.ts` bundles them as one. */
export * from '../../core/labels/block-labels.js';
export * from '../../core/labels/labels.js';
export * from '../../core/labels/listing-labels.js';
export * from '../../core/view/html.js';
export * from '../../core/view/runs.js';
export * from '../../core/view/tree.js';
export * from '../dom/add-styles.js';
export * from './block.js';
export * from './can-flow.js';
export * from './context.js';
export * from './copy-button.js';
export * from '../dom/copy.js';
export * from './frame.js';
export * from './listing.js';
export * from './use-labels.js';
export * from './use-styles.js';
