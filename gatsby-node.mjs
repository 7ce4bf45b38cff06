export {
  createResolvers,
  createSchemaCustomization,
  onCreateDevServer,
  onCreateWebpackConfig,
  onPluginInit,
  onPostBootstrap,
  onPostBuild,
  onPreBuild,
  onPreExtractQueries,
  onPreInit,
  pluginOptionsSchema,
  sourceNodes,
} from './dist/esm/bundled/gatsby-node.js';
