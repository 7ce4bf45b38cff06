import { graphql, Link, useStaticQuery } from 'gatsby';

interface Data {
  allMdx: { nodes: { frontmatter: { slug: string; title: string; summary: string } }[] };
}

export function PostList() {
  const { allMdx } = useStaticQuery<Data>(graphql`
    {
      allMdx(filter: { frontmatter: { slug: { ne: null } } }, sort: { frontmatter: { order: ASC } }) {
        nodes {
          frontmatter {
            slug
            title
            summary
          }
        }
      }
    }
  `);
  return (
    <ul className="posts">
      {allMdx.nodes.map(({ frontmatter: { slug, title, summary } }) => (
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
