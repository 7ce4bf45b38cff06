import { graphql } from 'gatsby';
import { toJsxRuntime } from 'hast-util-to-jsx-runtime';
import * as runtime from 'react/jsx-runtime';

// A site that renders `htmlAst`, and asks for every other field.
export default function Tree({ data }) {
  return toJsxRuntime(data.markdownRemark.htmlAst, runtime);
}

export const query = graphql`
  query ($id: String!) {
    markdownRemark(id: { eq: $id }) {
      htmlAst
      timeToRead
      tableOfContents
      plain: excerpt(pruneLength: 500)
      html: excerpt(format: HTML, pruneLength: 70)
      markdown: excerpt(format: MARKDOWN, pruneLength: 70)
    }
  }
`;
