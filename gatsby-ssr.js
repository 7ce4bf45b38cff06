export { onPreRenderHTML, onRenderBody, wrapRootElement } from './dist/esm/render/gatsby/ssr.js';
