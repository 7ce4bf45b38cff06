import { markdownSite } from '../tests/support/gatsby.js';

/** The peers are installed only for the benchmark, at the versions that the docs report. */
export const PEERS = {
  'gatsby-remark-prismjs': '7.16.0',
  prismjs: '1.30.0',
  'prism-react-renderer': '2.4.1',
  'react-live': '5.0.1',
  'rehype-pretty-code': '0.14.6',
  shiki: '3.23.0',
  'rehype-expressive-code': '0.44.4',
};

const TUTORIAL_WRAPPER = `
import { MDXProvider } from '@mdx-js/react';
import { Highlight, themes } from 'prism-react-renderer';
import * as React from 'react';
import { LiveEditor, LiveError, LivePreview, LiveProvider } from 'react-live';

function Pre({ children: { props: { children, className = '', live } } }) {
  const code = children.trimEnd();
  if (live) return <LiveProvider code={code}><LiveEditor /><LiveError /><LivePreview /></LiveProvider>;
  return (
    <Highlight code={code} language={className.replace('language-', '')} theme={themes.nightOwl}>
      {({ style, tokens, getLineProps, getTokenProps }) => (
        <pre style={style}>
          {tokens.map((line, row) => (
            <div key={row} {...getLineProps({ line })}>
              {line.map((token, index) => <span key={index} {...getTokenProps({ token })} />)}
            </div>
          ))}
        </pre>
      )}
    </Highlight>
  );
}
const components = { pre: Pre };
export const wrapRootElement = ({ element }) => <MDXProvider components={components}>{element}</MDXProvider>;
`;

function site({ imports = '', mdx = '{}', plugins = '', files = {} }) {
  return {
    'package.json': '{ "name": "site", "private": true, "dependencies": { "gatsby": "*" } }',
    'gatsby-config.mjs': `${imports}
      export default { plugins: [
        { resolve: 'gatsby-source-filesystem', options: { name: 'pages', path: './src/pages' } },
        { resolve: 'gatsby-plugin-mdx', options: ${mdx} },
        ${plugins}
      ] };`,
    ...files,
  };
}

const withRehype = (name) =>
  site({
    imports: `import plugin from '${name}';`,
    mdx: '{ mdxOptions: { rehypePlugins: [plugin] } }',
  });

/** Each peer has its default settings. `proof` is in a page's HTML only if its code was highlighted. */
export const VARIANTS = {
  none: { files: site({}), proof: '<pre><code' },
  ours: { files: site({ plugins: `'gatsby-plugin-code-fences'` }), proof: 'class="token ' },
  'ours-shiki': {
    files: site({
      plugins: `{ resolve: 'gatsby-plugin-code-fences', options: { highlighter: 'shiki', theme: { light: 'github-light', dark: 'github-dark' } } }`,
    }),
    proof: 'class="token ',
  },
  'ours-offscreen-skipped': {
    files: site({
      plugins: `'gatsby-plugin-code-fences'`,
      files: {
        'gatsby-browser.js': `import './site.css';`,
        'site.css':
          '.gatsby-highlight { content-visibility: auto; contain-intrinsic-size: auto 30rem; }',
      },
    }),
    proof: 'class="token ',
  },
  browser: {
    files: site({
      files: { 'gatsby-browser.js': TUTORIAL_WRAPPER, 'gatsby-ssr.js': TUTORIAL_WRAPPER },
    }),
    proof: 'class="token ',
  },
  'gatsby-remark-prismjs': {
    files: site({ mdx: `{ gatsbyRemarkPlugins: ['gatsby-remark-prismjs'] }` }),
    proof: 'class="token ',
  },
  'rehype-pretty-code': { files: withRehype('rehype-pretty-code'), proof: 'data-line' },
  'expressive-code': { files: withRehype('rehype-expressive-code'), proof: 'ec-line' },
};

const withTransformer = (subPlugins, plugins = '', files = {}) =>
  markdownSite(
    `{ resolve: 'gatsby-transformer-remark', options: { plugins: [${subPlugins}] } }, ${plugins}`,
    files,
  );

/** The same for plain Markdown. The peer has the stylesheet and line numbers that its docs describe. */
export const MARKDOWN_VARIANTS = {
  'markdown-none': { files: withTransformer(''), proof: '<pre><code' },
  'markdown-ours': {
    files: withTransformer('', `'gatsby-plugin-code-fences'`),
    proof: 'class="token ',
  },
  'markdown-prismjs': {
    files: withTransformer(
      `{ resolve: 'gatsby-remark-prismjs', options: { showLineNumbers: true } }`,
      '',
      {
        'gatsby-browser.js': `import 'prismjs/themes/prism.css'; import 'prismjs/plugins/line-numbers/prism-line-numbers.css';`,
      },
    ),
    proof: 'class="token ',
  },
};

export const variantOf = (name) => VARIANTS[name] ?? MARKDOWN_VARIANTS[name];
export const postFile = (name, post) =>
  name in MARKDOWN_VARIANTS ? `posts/${post}.md` : `src/pages/${post}.mdx`;
