/** The files that give MDX a site's own `Pre`, from the source that declares it. */
export function ownPre(source, css) {
  const hooks = `export { wrapRootElement } from './src/pre.js';`;
  return {
    'src/pre.js': `
      import { MDXProvider } from '@mdx-js/react';
      import * as React from 'react';
      ${source}
      const components = { pre: Pre };
      export const wrapRootElement = ({ element }) => <MDXProvider components={components}>{element}</MDXProvider>;`,
    'gatsby-ssr.js': hooks,
    'gatsby-browser.js': css ? `import './site.css'; ${hooks}` : hooks,
    ...(css && { 'site.css': css }),
  };
}

export const COPY_BUTTON = `
function CopyButton({ getText }) {
  const [isCopied, setCopied] = React.useState(false);
  async function copy() {
    await navigator.clipboard.writeText(getText());
    setCopied(true);
    setTimeout(() => setCopied(false), 2000);
  }
  return <button className="copy" onClick={copy}>{isCopied ? 'Copied' : 'Copy'}</button>;
}`;

/** A frame, a title and a button, for the peers that leave all styling to the site. */
export const FRAME_CSS = `
figure { position: relative; margin: 1em 0; }
figcaption { padding: 0.5em 1em; background: #000; color: #fff; font-family: monospace; }
pre { margin: 0; padding: 1em 0; overflow-x: auto; }
.copy { position: absolute; top: 0.4em; right: 0.4em; }
`;

export const NUMBER_STYLE =
  'display: inline-block; width: 2em; margin-right: 1.5em; text-align: right; color: gray;';
