/* Sites as their owners have them: published themes, untouched, and a Tailwind blog with Prism. */

export const POST_BODY = `
Some \`inline\` code and \`run(1){:js}\`.

\`\`\`js title=first.js highlight=1
const first = 1;
const second = 'two'; // hide-line
console.log(first, 'a line that is long enough to need scrolling on a phone, and on most other screens');
\`\`\`

\`\`\`jsx:title=second.jsx {1}
<Second />
\`\`\`

\`\`\`diff-js title=change.js
-let a = 1
+const a = 1
\`\`\`
`;

const BASE = { gatsby: '5', react: '18', 'react-dom': '18' };

export const THEME_SITES = {
  'minimal-blog': {
    dependencies: { ...BASE, '@lekoarts/gatsby-theme-minimal-blog': '6' },
    plugins: `{ resolve: '@lekoarts/gatsby-theme-minimal-blog', options: {} }`,
    files: {
      'content/posts/post.mdx': `---\ntitle: Post\ndate: 2024-01-01\nslug: /post\n---\n${POST_BODY}`,
      'content/pages/about.mdx': '---\ntitle: About\nslug: /about\n---\nAbout',
      'src/@lekoarts/.keep': '',
    },
    taker: /a `pre` .*minimal-blog\/src\/components\/layout\.tsx/,
    switchColours: (page) => page.getByRole('button', { name: /Activate \w+ Mode/ }).click(),
  },
  'rocketseat-docs': {
    dependencies: { ...BASE, '@rocketseat/gatsby-theme-docs': '4' },
    // One of the theme's plugins still names Gatsby 4 as its peer.
    overrides: { 'gatsby-remark-embedder': { gatsby: '$gatsby' } },
    plugins: `{ resolve: '@rocketseat/gatsby-theme-docs', options: { docsPath: 'docs', configPath: 'config' } }`,
    files: {
      'docs/post.mdx': `---\ntitle: Post\ndescription: A post\nimage: /banner.png\ndisableTableOfContents: false\n---\n## Code\n${POST_BODY}`,
      'config/sidebar.yml':
        '- label: Home\n  link: /\n- label: Docs\n  items:\n    - label: Post\n      link: /post/\n',
      'yamlFiles/.keep': '',
    },
    taker: /a `pre` .*gatsby-theme-docs\/gatsby\/wrapPageElement\.js/,
  },
  tailwind: {
    dependencies: {
      ...BASE,
      '@mdx-js/react': '2',
      '@tailwindcss/typography': '0.5',
      'gatsby-plugin-mdx': '5',
      'gatsby-plugin-postcss': '6',
      'gatsby-remark-prismjs': '7',
      'gatsby-source-filesystem': '5',
      postcss: '8',
      prismjs: '1',
      tailwindcss: '3',
    },
    plugins: `'gatsby-plugin-postcss',
      { resolve: 'gatsby-source-filesystem', options: { name: 'pages', path: './src/pages' } },
      { resolve: 'gatsby-plugin-mdx', options: { gatsbyRemarkPlugins: [
        { resolve: 'gatsby-remark-prismjs', options: { showLineNumbers: true } },
      ] } }`,
    files: {
      'src/pages/post.mdx': `export { default } from '../layout';\n${POST_BODY}`,
      'src/layout.js': `import * as React from 'react';
        const toggle = () => (localStorage.theme = document.documentElement.classList.toggle('dark') ? 'dark' : 'light');
        export default function Layout({ children }) {
          return <main className="prose dark:prose-invert mx-auto p-4"><button onClick={toggle}>Colours</button>{children}</main>;
        }`,
      'gatsby-ssr.js': `import * as React from 'react';
        const __html = "document.documentElement.classList.toggle('dark', localStorage.theme === 'dark')";
        export const onRenderBody = ({ setHeadComponents }) => setHeadComponents([<script key="mode" dangerouslySetInnerHTML={{ __html }} />]);`,
      'gatsby-browser.js': `import './src/site.css';
        import 'prismjs/themes/prism-tomorrow.css';
        import 'prismjs/plugins/line-numbers/prism-line-numbers.css';`,
      'src/site.css': `@tailwind base; @tailwind components; @tailwind utilities;
        .dark body { background: #111827 }
        .gatsby-highlight { background-color: #2d2d2d; border-radius: 0.3em; margin: 0.5em 0; padding: 1em; overflow: auto }
        .gatsby-highlight pre[class*='language-'] { background-color: transparent; margin: 0; padding: 0 0 0 2.8em; overflow: initial; float: left; min-width: 100% }`,
      'tailwind.config.js': `module.exports = { darkMode: 'class', content: ['./src/**/*.js'], plugins: [require('@tailwindcss/typography')] };`,
      'postcss.config.js': 'module.exports = { plugins: { tailwindcss: {} } };',
    },
    taker: /gatsby-remark-prismjs/,
    infos: ['takeOver switched off gatsby-remark-prismjs.'],
    switchColours: (page) => page.getByRole('button', { name: 'Colours' }).click(),
  },
};

/** Carbon has a `code` component and no `pre`, a global rule for `.token`, and attributes of its own. */
export const CARBON_SITE = {
  dependencies: { ...BASE, 'gatsby-theme-carbon': '4.3.56' },
  plugins: `'gatsby-theme-carbon'`,
  files: {
    // The theme's own inline code fails to hydrate, so the post has only ours.
    'src/pages/post.mdx': `---\ntitle: Post\ndescription: A post\n---\n${POST_BODY.replace('`inline`', 'inline')}
\`\`\`js path=/src/fourth.js src=https://example.com/fourth.js
const fourth = 4;
\`\`\`
`,
    'src/data/nav-items.yaml': '- title: Post\n  pages:\n    - path: /post\n',
    'src/images/favicon.svg':
      '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 512 512"><path d="M0 0h512v512z"/></svg>',
  },
};
