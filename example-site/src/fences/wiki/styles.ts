/** For `useStyles`: an imported stylesheet would be in every page of the site. */
export const styles = `
.wiki .gatsby-code-editor .token.bold { font-weight: bold }
.wiki .gatsby-code-editor .token.italic { font-style: italic }
.wiki .gatsby-code-editor .token:is(.underline, .link) { text-decoration: underline; text-underline-offset: 0.2em }
.wiki .gatsby-code-editor .token.mark { color: var(--muted) }
.wiki .gatsby-code-editor .token.levels {
  background: radial-gradient(circle, var(--muted) 1.5px, transparent 2px) 0 0 / 1ch 100%;
}

.wiki-page p { min-height: 1lh; margin: 0 }
.wiki-page ul { margin: 0; padding-left: 1.4em }
.wiki-page blockquote { margin: 0.25em 0; padding-left: 0.75em; border-left: 3px solid var(--rule); color: var(--muted) }
.wiki-page [data-stars='2'] { font-size: 1.4rem; line-height: 1.3 }
.wiki-page [data-stars='3'] { font-size: 1.8rem; line-height: 1.3 }
.wiki-page .wiki-error { text-decoration: underline wavy #e5484d }

/* Chromium does not draw these parts of MathML. */
.wiki-page menclose { position: relative }
.wiki-page .tml-overline { padding-top: 0.1em; border-top: 1px solid }
.wiki-page .tml-underline { padding-bottom: 0.1em; border-bottom: 1px solid }
.wiki-page .tml-cancel {
  position: absolute;
  inset: 0;
  background: linear-gradient(to bottom right, transparent 47%, currentColor 0 53%, transparent 0);
}
`;
