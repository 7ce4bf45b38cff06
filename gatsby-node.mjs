export {
  createResolvers,
  createSchemaCustomization,
  onCreateDevServer,
  onCreateWebpackConfig,
  onPluginInit,
  onPostBootstrap,
  onPostBuild,
  onPreBuild,
  onPreInit,
  pluginOptionsSchema,
  sourceNodes,
} from './dist/esm/bundled/gatsby-node.js';
