import path from 'node:path';
import type { CreatePagesArgs } from 'gatsby';

interface Posts {
  allMdx: {
    nodes: { id: string; frontmatter: { slug: string }; internal: { contentFilePath: string } }[];
  };
}

export async function createPages({ graphql, actions }: CreatePagesArgs): Promise<void> {
  const { data, errors } = await graphql<Posts>(`
    {
      allMdx(filter: { frontmatter: { slug: { ne: null } } }) {
        nodes {
          id
          frontmatter { slug }
          internal { contentFilePath }
        }
      }
    }
  `);
  if (!data) throw new Error(`The posts cannot be listed: ${errors}`);

  const template = path.resolve('src/templates/post.tsx');
  for (const { id, frontmatter, internal } of data.allMdx.nodes) {
    actions.createPage({
      path: `/${frontmatter.slug}/`,
      component: `${template}?__contentFilePath=${internal.contentFilePath}`,
      context: { id },
    });
  }
}
