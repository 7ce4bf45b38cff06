import { graphql, Link, useStaticQuery } from 'gatsby';

interface Posts {
  nodes: { frontmatter: { slug: string; title: string; summary: string; order: number } }[];
}

export function PostList() {
  const data = useStaticQuery<{ allMdx: Posts; allMarkdownRemark: Posts }>(graphql`
    {
      allMdx(filter: { frontmatter: { slug: { ne: null } } }) {
        nodes {
          frontmatter {
            slug
            title
            summary
            order
          }
        }
      }
      allMarkdownRemark {
        nodes {
          frontmatter {
            slug
            title
            summary
            order
          }
        }
      }
    }
  `);
  const posts = [...data.allMdx.nodes, ...data.allMarkdownRemark.nodes]
    .map(({ frontmatter }) => frontmatter)
    .sort((one, other) => one.order - other.order);
  return (
    <ul className="posts">
      {posts.map(({ slug, title, summary }) => (
        <li key={slug}>
          <h3>
            <Link to={`/${slug}/`}>{title}</Link>
          </h3>
          <p>{summary}</p>
        </li>
      ))}
    </ul>
  );
}
