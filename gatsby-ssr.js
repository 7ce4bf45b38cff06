export { onPreRenderHTML, onRenderBody, wrapRootElement } from './dist/esm/gatsby/pages/ssr.js';
