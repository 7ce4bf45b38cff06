import { graphql } from 'gatsby';
import * as React from 'react';
import Post from './post.js';
import Tree from './tree.js';

// A page with blocks in raw HTML, and others that React renders.
export default function Both(props) {
  return (
    <>
      <Post {...props} />
      <Tree {...props} />
    </>
  );
}

export const query = graphql`
  {
    markdownRemark(frontmatter: { title: { eq: "Short" } }) {
      html
      htmlAst
    }
  }
`;
