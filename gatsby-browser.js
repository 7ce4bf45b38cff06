export { wrapRootElement } from './dist/esm/gatsby/browser.js';
