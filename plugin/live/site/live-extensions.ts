import type { EditorExtensions } from '../editor/types.js';

const extensions: EditorExtensions = {};
export default extensions;
