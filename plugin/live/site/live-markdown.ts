import type { MarkdownExtensions } from '../playground/types.js';

const extensions: MarkdownExtensions = {};
export default extensions;
