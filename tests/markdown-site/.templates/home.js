import { graphql, Link } from 'gatsby';
import * as React from 'react';

export default function Home({ data }) {
  return data.allMarkdownRemark.nodes.map(({ excerpt, frontmatter: { title } }) => (
    <p key={title}>
      <Link to={`/${title.toLowerCase()}/`}>{title}</Link> {excerpt}
    </p>
  ));
}

export const query = graphql`
  {
    allMarkdownRemark {
      nodes {
        excerpt
        frontmatter {
          title
        }
      }
    }
  }
`;
