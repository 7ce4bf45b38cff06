// Awkward on purpose: a path prefix, and a theme that configures MDX and lists the plugin too.
module.exports = {
  pathPrefix: '/docs',
  plugins: [
    'mdx-theme',
    {
      resolve: 'gatsby-plugin-code-fences',
      options: {
        aliases: { ask: 'polite' },
        grammars: { polite: require.resolve('./src/polite-grammar.ts') },
        bundlephobia: { origin: process.env.BUNDLEPHOBIA_ORIGIN },
        fences: {
          Echo: { component: './src/fences/echo', load: './src/fences/echo-load', timeout: 3000 },
          faulty: './src/fences/faulty',
          windowed: './src/fences/windowed',
          'windowed-too': './src/fences/windowed',
          wrapped: './src/fences/wrapped',
          math: true,
          mermaid: true,
          common: './src/fences/common.cjs',
          toml: './src/fences/framed',
        },
        live: { scope: './src/live-scope' },
        labels: { copy: 'Kopieren' },
      },
    },
    {
      resolve: 'gatsby-source-filesystem',
      options: { name: 'pages', path: `${__dirname}/src/pages` },
    },
  ],
};
