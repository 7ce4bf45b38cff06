export { onCreateWebpackConfig, onPreInit, pluginOptionsSchema } from './dist/esm/gatsby/node.js';
