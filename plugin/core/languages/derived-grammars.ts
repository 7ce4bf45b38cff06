import type * as PrismModule from 'prismjs';

export type Prism = typeof PrismModule;
export type Grammar = PrismModule.Grammar;

/** What a site's grammar module exports: a grammar, or a function that returns or registers one. */
export type GrammarDefinition = Grammar | ((prism: Prism) => Grammar | void);

const JSX_COMMENT = { pattern: /\{\/\*[^]*?\*\/\}/, alias: 'comment' };

/** Languages that Prism lacks and for which no single grammar is near enough. */
export const DERIVED_GRAMMARS: Record<
  string,
  { requires: string[]; create: (prism: Prism) => Grammar }
> = {
  astro: {
    requires: ['markup', 'css', 'typescript'],
    create: ({ languages }) => ({
      'front-matter': {
        pattern: /^---\n[^]*?(?<=\n)---$/m,
        inside: {
          punctuation: /^---|---$/,
          script: { pattern: /[^]+/, inside: languages.typescript },
        },
      },
      'jsx-comment': JSX_COMMENT,
      ...languages.markup,
    }),
  },
  mdx: {
    requires: ['markdown', 'jsx'],
    create: ({ languages }) => ({
      script: { pattern: /^(?:import|export) .*(?:\n.+)*/m, inside: languages.jsx },
      'jsx-comment': JSX_COMMENT,
      ...languages.markdown,
    }),
  },
};
