import { remarkDemo } from './remark/demo.mjs';

export default {
  jsxRuntime: 'automatic',
  plugins: [
    { resolve: 'gatsby-source-filesystem', options: { name: 'posts', path: './posts' } },
    { resolve: 'gatsby-plugin-mdx', options: { mdxOptions: { remarkPlugins: [remarkDemo] } } },
    {
      resolve: 'gatsby-plugin-code-fences',
      options: {
        theme: { darkSelector: '[data-theme=dark]' },
        strict: true,
      },
    },
  ],
};
