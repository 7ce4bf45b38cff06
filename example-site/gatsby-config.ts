import type { GatsbyConfig } from 'gatsby';
import type { CodeFencesOptions } from 'gatsby-plugin-code-fences';
import { feed } from './feed';
import { remarkDemo } from './remark/demo';

const codeFences: CodeFencesOptions = {
  theme: { darkSelector: '[data-theme=dark]' },
  strict: true,
  // #region authoring
  defaults: { sh: 'noLineNumbers' },
  variables: { gatsbyVersion: '5.16.1' },
  magicComments: [{ className: 'slow-line', line: 'slow-next-line' }],
  // #endregion
  transforms: ['./transforms/format', './transforms/js-tab'],
  // #region fences
  fences: {
    math: true,
    mermaid: true,
    chart: './src/fences/chart',
    wiki: './src/fences/wiki/index',
    map: {
      component: './src/fences/map',
      load: './src/fences/geocode',
      options: { origin: process.env.GEOCODER_ORIGIN ?? 'https://nominatim.openstreetmap.org' },
    },
  },
  // #endregion
  live: {
    prerender: true,
    scope: './src/live/scope',
    extensions: './src/live/extensions',
    markdown: './src/live/markdown',
  },
  bundlephobia: { origin: process.env.BUNDLEPHOBIA_ORIGIN },
};

const config: GatsbyConfig = {
  jsxRuntime: 'automatic',
  siteMetadata: {
    title: 'Code fences',
    description: 'What gatsby-plugin-code-fences can do.',
    siteUrl: 'https://example.com',
  },
  plugins: [
    { resolve: 'gatsby-source-filesystem', options: { name: 'posts', path: './posts' } },
    { resolve: 'gatsby-source-filesystem', options: { name: 'pages', path: './src/pages' } },
    { resolve: 'gatsby-plugin-mdx', options: { mdxOptions: { remarkPlugins: [remarkDemo] } } },
    'gatsby-transformer-remark',
    { resolve: 'gatsby-plugin-code-fences', options: codeFences },
    { resolve: 'gatsby-plugin-feed', options: { feeds: [feed] } },
  ],
};

export default config;
