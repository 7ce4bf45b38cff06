import { readFileSync } from 'node:fs';
import { plainCodeBlocks } from 'gatsby-plugin-code-fences/plain';

interface Post {
  frontmatter: { slug: string; title: string; summary: string; order: number };
  html?: string;
}

interface Query {
  site: { siteMetadata: { siteUrl: string } };
  allMdx: { nodes: Post[] };
  allMarkdownRemark: { nodes: Post[] };
}

/** MDX has no `html` field, but the pages are built by the time the feed is written. */
function builtHtml(slug: string): string {
  const page = readFileSync(`public/${slug}/index.html`, 'utf8');
  const article = /<article>(.*)<\/article>/s.exec(page)?.[1];
  if (article === undefined) throw new Error(`The page of ${slug} has no <article> for the feed.`);
  // React 18's streaming renderer can leave NUL characters in a page, and XML allows none.
  return article.replaceAll('\0', '');
}

/** For gatsby-plugin-feed: the full text of every post. */
export const feed = {
  title: 'Code fences',
  output: '/rss.xml',
  query: `{
    allMdx(filter: { frontmatter: { slug: { ne: null } } }) {
      nodes { frontmatter { slug title summary order } }
    }
    allMarkdownRemark {
      nodes { html frontmatter { slug title summary order } }
    }
  }`,
  serialize: ({ query }: { query: Query }) =>
    [...query.allMdx.nodes, ...query.allMarkdownRemark.nodes]
      .sort((a, b) => a.frontmatter.order - b.frontmatter.order)
      .map(({ html, frontmatter: { slug, title, summary } }) => ({
        title,
        description: summary,
        url: `${query.site.siteMetadata.siteUrl}/${slug}/`,
        custom_elements: [{ 'content:encoded': plainCodeBlocks(html ?? builtHtml(slug)) }],
      })),
};
