/* A site with both kinds of post, for the tests that edit one: in cached builds, and in `gatsby develop`. */
import { markdownSite } from '../support/gatsby.js';

export const fence = (info, body = '') => `\`\`\`${info}\n${body}\n\`\`\`\n`;

const FENCES = { note: { component: './src/note.js', load: './src/note-load.js' } };

export const withOptions = (options) => ({
  'options.json': JSON.stringify({
    takeOver: true,
    fences: FENCES,
    transforms: ['./src/sign.js'],
    ...options,
  }),
});

export const noteComponent = (css) => ({
  'src/note.js': `import * as React from 'react';
    import { useStyles } from 'gatsby-plugin-code-fences';
    export default function Note({ data }) {
      useStyles('.note { ${css} }');
      return <p className="note">{data}</p>;
    }`,
});

/** What the site's transform imports. */
export const signature = (name) => ({ 'code/signature.js': `export default '${name}';` });

export const editedSite = (options, files) => ({
  // Gatsby empties its cache when gatsby-config changes, but not when a file that it reads does.
  // We are listed inside the transformer, as other highlighters ask to be.
  ...markdownSite(`
    { resolve: 'gatsby-source-filesystem', options: { name: 'pages', path: __dirname + '/src/pages' } },
    'gatsby-plugin-mdx',
    { resolve: 'gatsby-transformer-remark', options: { plugins: [
      { resolve: 'gatsby-plugin-code-fences', options: require('./options.json') },
    ] } }`),
  ...withOptions(options),
  ...noteComponent('font-style: italic'),
  'src/note-load.js': `export default ({ code }, { doNotCache }) => {
    if (code !== 'fresh') return code;
    doNotCache();
    return 'build ' + process.env.BUILD_NUMBER;
  };`,
  'src/sign.js': `import name from '../code/signature.js';
    export default ({ meta, code }) => (meta.signed ? { code: code + name } : undefined);`,
  ...signature('one'),
  'src/pages/mdx-signed.mdx': fence('text signed', 'by '),
  'posts/signed.md': fence('text signed', 'by '),
  // Outside the folders that Gatsby sources.
  'code/both.js': 'first();',
  'code/markdown.js': 'only();',
  'src/pages/mdx-included.mdx': fence('js title=included file=../../code/both.js'),
  'posts/included.md': fence('js title=included file=../code/both.js'),
  'posts/alone.md': fence('js title=alone file=../code/markdown.js'),
  ...files,
});
