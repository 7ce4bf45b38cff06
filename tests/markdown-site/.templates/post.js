import { graphql, Link } from 'gatsby';
import * as React from 'react';

export default function Post({ data }) {
  return (
    <main>
      <Link to="/">Home</Link>
      <section dangerouslySetInnerHTML={{ __html: data.markdownRemark.html }} />
    </main>
  );
}

export const query = graphql`
  query ($id: String!) {
    markdownRemark(id: { eq: $id }) {
      html
    }
  }
`;
