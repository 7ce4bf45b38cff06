export { onPreRenderHTML, wrapRootElement } from './dist/esm/render/gatsby/ssr.js';
