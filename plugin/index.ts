export { Pre } from './block/pre.js';
export { Code, type CodeProps } from './code/code.js';
export type { CodeFencesOptions } from './gatsby/options.js';
export { FenceProvider, type FenceProviderProps } from './fences/fence-provider.js';
export type { FenceLoad, FenceProps, TokenRule, TokenRuleProps } from './fences/types.js';
