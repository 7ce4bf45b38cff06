export { plainCodeBlocks } from './plain/plain-code-blocks.js';
