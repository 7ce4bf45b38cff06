export { Pre } from './render/block/pre.js';
export { useLabels, useStyles } from './render/block/context.js';
export { Code, type CodeProps } from './live/code/code.js';
export type { CodeFencesOptions } from './compiler/options/options.js';
export type { FenceTransform } from './compiler/transforms/types.js';
export { FenceProvider, type FenceProviderProps } from './render/custom-fences/fence-provider.js';
export { useBlockColors, type BlockColors } from './render/custom-fences/use-block-colors.js';
export type {
  FenceLoad,
  FenceProps,
  LoadContext,
  TokenRule,
  TokenRuleProps,
} from './render/custom-fences/types.js';
