/*
 * The kinds of rule that real sites have, at the weights that they really have. They are written for
 * the fixture site's `/site-css/`, whose blocks are in `#content.page > .post.content.prose.markdown-body`.
 */
import { readFileSync } from 'node:fs';

/** Resets, frameworks and typography, which know nothing of us. No site needs `takeOver` for these. */
export const GENERAL_STYLES = {
  'a universal reset': `
    *, ::before, ::after { margin: 0; padding: 0; border: 0; box-sizing: border-box; min-width: 0 }`,
  'a reset by element': `
    html, body, div, span, p, a, pre, code, dl, dt, dd, ul, li, small, mark, details, summary, button {
      margin: 0; padding: 0; border: 0; font-size: 100%; font: inherit; vertical-align: baseline }
    body { line-height: 1 }`,
  'a reset that unsets everything': `
    :where(body *:not(svg, svg *, style, script)) { all: unset; display: revert }`,
  'one font and colour for everything': `
    * { font-family: serif; font-size: 19px; font-weight: 300; line-height: 2; letter-spacing: 1px; color: #222 }`,
  'text styles to inherit': `
    .post { font: italic small-caps 700 21px/2.2 serif; letter-spacing: 0.1em; word-spacing: 0.4em; text-align: center;
      text-indent: 2em; text-transform: capitalize; hyphens: auto; color: #222 }`,
  normalize: `
    html { line-height: 1.15 }
    pre, code, samp { font-family: monospace, monospace; font-size: 1em }
    button, input, textarea { font-family: inherit; font-size: 100%; line-height: 1.15; margin: 0 }
    small { font-size: 80% } details { display: block } summary { display: list-item } [hidden] { display: none }`,
  'a root font of 62.5%': `html { font-size: 62.5% } body { font-size: 1.6rem }`,
  'a root font of 100px': `html { font-size: 100px } body { font-size: 0.16rem }`,
  "Tailwind's preflight and prose": `
    *, ::before, ::after { box-sizing: border-box; border: 0 solid #e5e7eb }
    button, textarea { font: inherit; letter-spacing: inherit; color: inherit; padding: 0; background: transparent }
    svg { display: block; vertical-align: middle } a { color: inherit; text-decoration: inherit }
    [hidden]:where(:not([hidden='until-found'])) { display: none !important }
    .prose { line-height: 1.75; color: #374151 }
    .prose :where(pre) { margin: 1.7em 0; padding: 0.85em 1.15em; border-radius: 0.375rem; overflow-x: auto;
      background-color: #1f2937; color: #e5e7eb; font-size: 0.875em; line-height: 1.7 }
    .prose :where(pre code) { color: inherit; font-weight: 600 }
    .prose :where(code)::before, .prose :where(code)::after { content: '\`' }
    .prose :where(ul, dl, p, dt) { margin: 1.25em 0; padding-left: 1.6em }`,
  Bootstrap: `
    *, ::before, ::after { box-sizing: border-box }
    pre { display: block; margin: 0 0 1rem; overflow: auto; font-size: 0.875em; color: #212529 }
    code { font-size: 0.875em; color: #d63384; word-wrap: break-word }
    pre code { font-size: inherit; color: inherit; word-break: normal }
    mark, .mark { padding: 0.2em; color: #212529; background-color: #fff3cd }
    button { border-radius: 0; text-transform: none } svg { vertical-align: middle } dt { font-weight: 700 }
    [hidden] { display: none !important }`,
  Bulma: `
    code { padding: 0.25em 0.5em; background-color: #f5f5f5; color: #da1039; font-size: 0.875em }
    pre { padding: 1.25rem 1.5rem; background-color: #f5f5f5; color: #4a4a4a; font-size: 0.875em }
    span { font-style: inherit; font-weight: inherit }
    .content pre { padding: 1.25em 1.5em; white-space: pre; word-wrap: normal }
    .content pre:not(:last-child), .content dl:not(:last-child) { margin-bottom: 1em }
    .content ul { margin: 1em 0 0 2em; list-style: disc outside } .content dd { margin-left: 2em }
    .number, .tag:not(body) { display: inline-flex; height: 2em; min-width: 2.5em; margin-right: 1.5rem;
      padding: 0 0.75em; border-radius: 9999px; background-color: #f5f5f5; color: #4a4a4a; font-size: 1.25rem }`,
  'Typography.js': `
    html { font: 112.5%/1.45 georgia, serif; box-sizing: border-box } *, ::before, ::after { box-sizing: inherit }
    body { color: #000c; word-wrap: break-word; font-feature-settings: 'kern', 'liga' }
    pre { margin: 0 0 1.45rem; padding: 1.45rem; background: #0001; font-size: 0.85rem; line-height: 1.42 }
    code { padding: 0.2em 0; background-color: #0001; font-size: 0.85rem; line-height: 1.45rem }
    code::before, code::after { content: ' '; letter-spacing: -0.2em }`,
  Carbon: `
    div, span, pre, code { margin: 0; padding: 0; border: 0; font: inherit; font-size: 100%; vertical-align: baseline }
    body { line-height: 1 } button, textarea { border-radius: 0; font-family: inherit }
    code { font-family: 'IBM Plex Mono', serif; letter-spacing: 0.32px }`,
  "GitHub's Markdown": `
    .markdown-body pre { margin: 0 0 1rem; padding: 1rem; background-color: #f6f8fa; color: #1f2328; font-size: 85% }
    .markdown-body pre code { display: inline; max-width: auto; padding: 0; overflow: visible; background: transparent }
    .markdown-body [hidden] { display: none !important }
    .markdown-body mark { background-color: #fff8c5; color: #1f2328 }
    .markdown-body details { margin: 0 0 1rem } .markdown-body details summary { padding: 1em }
    .markdown-body a { color: #0969da; text-decoration: underline }`,
  'a classless framework': `
    button, [role='button'] { width: 100%; margin-bottom: 1rem; padding: 0.75rem 1rem; background: #0172ad; color: #fff }
    [role='group'] { display: inline-flex; width: 100%; margin-bottom: 1rem; box-shadow: 0 0 0 2px }
    textarea { margin-bottom: 1rem; padding: 0.75rem; border: 1px solid; background: #fff }
    details[open] > summary:not([role]):not(:focus) { margin-bottom: 1rem; color: #646b79 }
    details summary::after { content: ''; display: block; float: right; width: 1rem; height: 1rem }
    pre > code { display: block; padding: 1rem; overflow-x: auto }`,
  'a narrow or floating pre': `
    .post pre { float: left; width: 80%; max-width: 30em; letter-spacing: 1px; white-space: pre-wrap }
    .post pre code { max-width: 100%; word-spacing: 1em; white-space: pre-wrap }`,
  'a header from gatsby-remark-code-headers': `
    .gatsby-code-header { display: inline-block; position: relative; top: 1em; width: 50%; margin: 1em 0 -1em;
      padding: 1em; border-radius: 1em; background: #000; color: #fff; font: 700 1.5rem serif; text-transform: uppercase }
    .page .post div.gatsby-code-header { height: 4em; margin-left: 2em }
    .gatsby-code-header::before { content: 'File: ' }`,
};

const prism = (theme) =>
  [`themes/${theme}`, 'plugins/line-numbers/prism-line-numbers']
    .map((file) => readFileSync(`node_modules/prismjs/${file}.css`, 'utf8'))
    .join('');

/** What sites keep for the blocks that they had. It looks like a use of our hooks, so it takes `takeOver`. */
export const LEFT_OVER_STYLES = {
  // CSS-in-JS puts a class of the layout's before each selector.
  'a theme': `
    .post .gatsby-highlight { position: relative }
    .post .gatsby-highlight pre[class~='language-js']::before { content: 'js'; position: absolute; background: gold }
    .post .gatsby-highlight pre code { float: left; min-width: 100% }
    .post .gatsby-highlight .token-line { margin: 0 -1rem; min-width: 100% }
    .post .token-line { padding-right: 2rem }
    .post .token { display: inline-block }
    .post .highlight-line { border-left: 4px solid teal }
    .post p > code { background: #eee; color: #111 }`,
  'a wrapper with the background': `
    .gatsby-highlight { margin: 0.5em 0; padding: 1em; background-color: #fdf6e3; color: #333; overflow: auto }
    .gatsby-highlight pre[class*='language-'] { float: left; min-width: 100%; padding: 0; overflow: initial; background-color: transparent }`,
  'a title from gatsby-remark-code-titles': `
    .gatsby-code-title { display: block; position: relative; top: 2px; width: calc(100% + 1px); margin-bottom: -0.6rem; padding: 0.5em 1em;
      border: 1px solid; border-radius: 0.3em; background: #358ccb; color: #fff; font: 700 1.2rem serif; text-align: center }`,
  'a language badge on the wrapper': `
    .gatsby-highlight::before { position: absolute; padding: 0.5rem; background: #d9d7e0 }
    div[data-language='js']::before { content: 'js' }`,
  'lines as rows': `
    .gatsby-highlight .token-line { display: table-row }
    .gatsby-highlight .highlight-line { display: block; margin: 0 -1em; padding-left: 0.75em }`,
  'a Prism theme nested in a layout': `
    .page .post code[class*='language-'], .page .post pre[class*='language-'] {
      color: #222; background: #f5f2f0; text-shadow: 0 1px #fff; font: 0.7rem/1.2 serif; tab-size: 8; white-space: pre-wrap }
    .page .post pre[class*='language-'] { margin: 1em 0; padding: 1em; border: 1px solid; border-radius: 1em }
    .page .post .token.keyword, .page .post .language-jsx .token.string { color: #07a; background: #fff8 }`,
  "Carbon's code blocks": `
    .token:last-of-type { margin-right: 64px }
    p > code { background-color: #e0e0e0; color: #161616 }`,
  'rules under an id': `
    #content pre { margin: 2em; padding: 2em; background: #fff; color: #111; font: 11px serif }
    #content code { background: #fff; color: #111 }
    #content pre code { display: inline; padding: 2px; font-size: 90% }
    #content .token.comment { color: #ccc }`,
  'typography for every inline code': `
    .post code { background: #eee; color: #111827 }
    .prose :where(code) { color: #111827 }`,
  ...Object.fromEntries(
    ['prism', 'prism-coy', 'prism-tomorrow', 'prism-twilight', 'prism-funky'].map((theme) => [
      theme,
      prism(theme),
    ]),
  ),
};
