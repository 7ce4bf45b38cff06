export { Pre } from './render/block/pre.js';
export { Code, type CodeProps } from './render/code/code.js';
export type { CodeFencesOptions } from './build/options/options.js';
export { FenceProvider, type FenceProviderProps } from './render/custom-fences/fence-provider.js';
export type {
  FenceLoad,
  FenceProps,
  TokenRule,
  TokenRuleProps,
} from './render/custom-fences/types.js';
