export { wrapRootElement } from './dist/esm/gatsby/pages/browser.js';
export { watchMarkdown as onInitialClientRender } from './dist/esm/render/site/markdown.js';
