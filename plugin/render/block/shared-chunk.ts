/* The modules that every page with a block needs. `gatsby/webpack/chunks.ts` bundles them as one. */
export * from '../../core/labels.js';
export * from '../../core/view/tree.js';
export * from '../../core/view/runs.js';
export * from '../dom/add-styles.js';
export * from './block.js';
export * from './context.js';
export * from './frame.js';
export * from '../dom/copy.js';
export * from './listing.js';
