module.exports = {
  plugins: [
    {
      resolve: 'gatsby-plugin-code-fences',
      options: { labels: { copy: 'Overridden', copyFailed: 'No luck' } },
    },
    'gatsby-plugin-mdx',
  ],
};
