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
