import path from 'node:path';

export async function createPages({ graphql, actions }) {
  const { data } = await graphql(`
    {
      allMdx {
        nodes {
          id
          frontmatter { slug }
          internal { contentFilePath }
        }
      }
    }
  `);
  const template = path.resolve('src/templates/post.js');
  for (const { id, frontmatter, internal } of data.allMdx.nodes) {
    actions.createPage({
      path: `/${frontmatter.slug}/`,
      component: `${template}?__contentFilePath=${internal.contentFilePath}`,
      context: { id },
    });
  }
}
