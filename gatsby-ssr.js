export { onPreRenderHTML, wrapRootElement } from './dist/esm/gatsby/ssr.js';
