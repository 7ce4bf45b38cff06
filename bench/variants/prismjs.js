import { TITLE_CSS } from './remark-companions.js';

export const PRISMJS = `{ resolve: 'gatsby-remark-prismjs', options: { showLineNumbers: true } }`;

/** The stylesheets that its README asks for. The theme is dark because the Copy button is white. */
export const PRISMJS_FILES = {
  'gatsby-browser.js': `
    import 'prismjs/themes/prism-tomorrow.css';
    import 'prismjs/plugins/line-numbers/prism-line-numbers.css';
    import './site.css';
    `,
  'site.css': `
    .gatsby-highlight { margin: 0.5em 0; padding: 1em; overflow: auto; border-radius: 0.3em; background: #2d2d2d; }
    .gatsby-highlight pre[class*='language-'].line-numbers { padding: 0 0 0 2.8em; overflow: initial; }
    ${TITLE_CSS}`,
};
