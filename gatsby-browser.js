export { wrapRootElement } from './dist/esm/render/gatsby/browser.js';
