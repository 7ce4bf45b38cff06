export * from '../internals/gatsby-plugin-mdx.js';
