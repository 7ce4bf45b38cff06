// Shaped like gatsby-starter-blog, with its highlighter still listed, and no MDX.
const feed = {
  output: '/rss.xml',
  title: 'Feed',
  query: '{ allMarkdownRemark { nodes { excerpt html frontmatter { title } } } }',
  serialize: ({ query }) =>
    query.allMarkdownRemark.nodes.map(({ excerpt, html, frontmatter }) => ({
      title: frontmatter.title,
      description: excerpt,
      custom_elements: [{ 'content:encoded': html }],
    })),
};

module.exports = {
  siteMetadata: { title: 'Blog', description: 'A blog', siteUrl: 'http://localhost' },
  plugins: [
    {
      resolve: 'gatsby-plugin-code-fences',
      options: {
        takeOver: true,
        labels: { copied: 'Kopiert', coppy: 'Misspelt' },
        fences: { math: true, counter: { component: './src/counter', load: './src/load-counter' } },
        live: { scope: './src/live-scope' },
        bundlephobia: { origin: process.env.BUNDLEPHOBIA_ORIGIN },
      },
    },
    {
      resolve: 'gatsby-source-filesystem',
      options: { name: 'blog', path: `${__dirname}/content/blog` },
    },
    'source-cms',
    'gatsby-plugin-sharp',
    {
      resolve: 'gatsby-transformer-remark',
      options: {
        plugins: [
          'gatsby-remark-images',
          { resolve: 'gatsby-remark-prismjs', options: { inlineCodeMarker: '›' } },
          'gatsby-remark-autolink-headers',
          'gatsby-remark-katex',
          require.resolve('./plugins/gatsby-remark-diagram'),
        ],
      },
    },
    { resolve: 'gatsby-plugin-feed', options: { feeds: [feed] } },
  ],
};
