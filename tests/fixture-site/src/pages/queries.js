import { graphql } from 'gatsby';
import * as React from 'react';

export default function Page({ data }) {
  return <p>{data.mdx.excerpt}</p>;
}

export const query = graphql`
  {
    mdx(internal: { contentFilePath: { regex: "/blocks.mdx/" } }) {
      excerpt
      tableOfContents
    }
  }
`;
