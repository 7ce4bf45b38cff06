export { isDirectiveLine } from './directives.js';
