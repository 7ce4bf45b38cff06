import { graphql, Link, type PageProps } from 'gatsby';
import { Layout } from '../components/layout';

interface Data {
  allMdx: { nodes: { frontmatter: { slug: string; title: string; summary: string } }[] };
}

export default function Home({ data }: PageProps<Data>) {
  return (
    <Layout>
      <h1>Code blocks, finished</h1>
      <p className="lead">Every post shows what you write, and then what readers see.</p>
      <ul className="posts">
        {data.allMdx.nodes.map(({ frontmatter: { slug, title, summary } }) => (
          <li key={slug}>
            <h2>
              <Link to={`/${slug}/`}>{title}</Link>
            </h2>
            <p>{summary}</p>
          </li>
        ))}
      </ul>
    </Layout>
  );
}

export const Head = () => <title>Code fences</title>;

export const query = graphql`
  {
    allMdx(sort: { frontmatter: { order: ASC } }) {
      nodes {
        frontmatter {
          slug
          title
          summary
        }
      }
    }
  }
`;
