export { wrapRootElement } from './dist/esm/render/gatsby/browser.js';
export { watchMarkdown as onInitialClientRender } from './dist/esm/render/site/markdown.js';
