/** The peers are installed only for the benchmark, at the versions that the docs report. */
export const PEERS = {
  'gatsby-remark-prismjs': '7.16.0',
  'gatsby-remark-code-titles': '1.1.0',
  'gatsby-remark-prismjs-copy-button': '0.4.0',
  'gatsby-remark-vscode': '3.3.1',
  prismjs: '1.30.0',
  'prism-react-renderer': '2.4.1',
  'react-live': '5.0.1',
  'rehype-pretty-code': '0.14.6',
  shiki: '4.6.1',
  'rehype-expressive-code': '0.44.4',
  '@expressive-code/plugin-line-numbers': '0.44.2',
};
