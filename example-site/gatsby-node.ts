import path from 'node:path';
import type { CreatePagesArgs } from 'gatsby';

interface Post {
  id: string;
  frontmatter: { slug: string };
}

interface Posts {
  allMdx: { nodes: (Post & { internal: { contentFilePath: string } })[] };
  allMarkdownRemark: { nodes: Post[] };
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
      allMarkdownRemark {
        nodes {
          id
          frontmatter { slug }
        }
      }
    }
  `);
  if (!data) throw new Error(`The posts cannot be listed: ${errors}`);

  const createPost = ({ id, frontmatter }: Post, component: string): void =>
    actions.createPage({ path: `/${frontmatter.slug}/`, component, context: { id } });

  const template = path.resolve('src/templates/post.tsx');
  for (const post of data.allMdx.nodes) {
    createPost(post, `${template}?__contentFilePath=${post.internal.contentFilePath}`);
  }
  for (const post of data.allMarkdownRemark.nodes) {
    createPost(post, path.resolve('src/templates/markdown-post.tsx'));
  }
}
