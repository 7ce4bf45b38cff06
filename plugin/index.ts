export { Pre } from './block/pre.js';
export { Code, type CodeProps } from './code/code.js';
export type { CodeFencesOptions } from './gatsby/options.js';
