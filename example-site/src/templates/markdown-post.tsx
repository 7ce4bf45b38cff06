import { graphql, type HeadProps, type PageProps } from 'gatsby';
import { Layout } from '../components/layout';

interface Data {
  markdownRemark: { html: string; frontmatter: { title: string; summary: string } };
}

export default function MarkdownPost({ data }: PageProps<Data>) {
  const { html, frontmatter } = data.markdownRemark;
  return (
    <Layout>
      <h1>{frontmatter.title}</h1>
      <p className="lead">{frontmatter.summary}</p>
      <div dangerouslySetInnerHTML={{ __html: html }} />
    </Layout>
  );
}

export const Head = ({ data }: HeadProps<Data>) => (
  <title>{data.markdownRemark.frontmatter.title}</title>
);

export const query = graphql`
  query ($id: String!) {
    markdownRemark(id: { eq: $id }) {
      html
      frontmatter {
        title
        summary
      }
    }
  }
`;
