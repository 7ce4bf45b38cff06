import type { MarkdownExtensions } from '../markdown/types.js';

const extensions: MarkdownExtensions = {};
export default extensions;
