import { MDXProvider } from '@mdx-js/react';
import { graphql, type HeadProps } from 'gatsby';
import type { PropsWithChildren } from 'react';
import { Demo } from '../components/demo';
import { Layout } from '../components/layout';

interface Data {
  mdx: { frontmatter: { title: string; summary: string } };
}

const components = { Demo };

export default function Post({ data, children }: PropsWithChildren<{ data: Data }>) {
  const { title, summary } = data.mdx.frontmatter;
  return (
    <Layout>
      <h1>{title}</h1>
      <p className="lead">{summary}</p>
      <article>
        <MDXProvider components={components}>{children}</MDXProvider>
      </article>
    </Layout>
  );
}

export const Head = ({ data }: HeadProps<Data>) => <title>{data.mdx.frontmatter.title}</title>;

export const query = graphql`
  query ($id: String!) {
    mdx(id: { eq: $id }) {
      frontmatter {
        title
        summary
      }
    }
  }
`;
