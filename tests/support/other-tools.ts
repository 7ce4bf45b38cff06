/** Markup in the shapes of gatsby-remark-prismjs, prism-react-renderer and title plugins. */
export const FOREIGN_BLOCKS = `
<div class="gatsby-code-header"><span class="gatsby-code-language">js</span><span role="status"></span><button class="copy">Copy</button></div>
<div class="gatsby-code-title">a.js</div>
<div class="gatsby-highlight" data-language="js" data-first-line="3">
  <pre class="language-js line-numbers"><code class="language-js"><span class="command-line-prompt"><span data-prompt="$"></span></span><span class="token keyword">let</span> <mark role="insertion">a</mark>
<span class="gatsby-highlight-code-line"><span class="token string ansi-fg-1"><bdi>b</bdi></span></span></code></pre>
</div>
<pre class="prism-code language-js">${['', 'highlight', 'focus', 'error', 'warning', 'output']
  .map(
    (state) => `<div class="token-line ${state}-line"><span class="token comment">c</span></div>`,
  )
  .join(
    '',
  )}<div class="token-line diff-line-add"></div><div class="token-line diff-line-sub">d</div><details open><summary>e</summary></details></pre>
<div class="gatsby-code-caption">f</div>
<p><code class="language-text">g</code></p>`;

/** The kinds of rule that sites keep for the blocks they had, at the weights that they really have. */
export const LEFT_OVER_CSS = {
  // CSS-in-JS puts a class of the layout's before each selector.
  'a theme': `
    .theme .gatsby-highlight { position: relative; margin-left: -1rem; margin-right: -1rem }
    .theme .gatsby-highlight pre[class~='language-js']::before { content: 'js'; position: absolute; background: gold }
    .theme .gatsby-highlight pre code { float: left; min-width: 100% }
    .theme .gatsby-highlight .token-line { margin: 0 -1rem; min-width: 100% }
    .theme .token-line { padding-right: 2rem }
    .theme .token { display: inline-block }
    .theme .highlight-line { border-left: 4px solid teal }
    .theme p > code { background: #eee; color: #111 }`,
  'a wrapper with the background': `
    .gatsby-highlight { margin: 0.5em -1em; padding: 1em; background-color: #fdf6e3; color: #333; overflow: auto }
    .gatsby-highlight pre[class*='language-'] { float: left; min-width: 100%; padding: 0; overflow: initial; background-color: transparent }
    .gatsby-code-title { margin-bottom: -0.6rem; padding: 0.5em 1em; background: #000; color: #fff; font-size: 1.2rem }`,
  'lines as rows': `
    .gatsby-highlight .token-line { display: table-row }
    .gatsby-highlight .highlight-line { display: block; margin: 0 -1em; padding-left: 0.75em }`,
  'utility typography': `
    *, ::before, ::after { box-sizing: border-box; border: 0 solid #ddd }
    .theme :where(pre) { margin: 2em 0; padding: 1em; background-color: #1f2937; color: #e5e7eb; font-size: 0.8em }
    .theme :where(code) { color: #111827 }
    .theme :where(pre code)::before { content: '\`' }`,
};
