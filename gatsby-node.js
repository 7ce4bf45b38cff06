export { onCreateWebpackConfig, onPreInit, pluginOptionsSchema } from './dist/esm/build/gatsby/node.js';
