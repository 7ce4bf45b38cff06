// gatsby-remark-prismjs and gatsby-remark-vscode have no titles or Copy. These plugins add them.

/** They must come before the highlighter. */
export const COMPANIONS = `'gatsby-remark-code-titles', 'gatsby-remark-prismjs-copy-button'`;

export const TITLE_CSS = `
.gatsby-code-title { margin-bottom: -0.6rem; padding: 0.5em 1em; border-radius: 0.3em 0.3em 0 0;
  background: #000; color: #fff; font-family: Consolas, Monaco, monospace; }
`;

/**
 * The same for MDX, which passes over a plugin that has only a default export, and wraps the button
 * and its block in separate spans. A local plugin of a few lines makes up for both.
 */
export const COMPANIONS_IN_MDX = `'gatsby-remark-code-titles', 'copy-button'`;
export const COPY_BUTTON_IN_MDX = {
  'plugins/copy-button/package.json': '{ "name": "copy-button", "version": "1.0.0" }',
  'plugins/copy-button/index.js': `module.exports = require('gatsby-remark-prismjs-copy-button').default;`,
  'plugins/copy-button/gatsby-browser.js': `
    import { onClientEntry as start } from 'gatsby-remark-prismjs-copy-button/gatsby-browser.js';
    export function onClientEntry() {
      start();
      const copy = window.gatsbyRemarkCopyToClipboard;
      window.gatsbyRemarkCopyToClipboard = (button) => copy(button, button.closest('span').nextElementSibling);
    }`,
};
