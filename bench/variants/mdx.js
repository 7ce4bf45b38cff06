import { EQUIPPED, titleAfterColon, titleAsAttribute } from './features.js';
import { OURS, WITH_PRISM, withShiki } from './ours.js';
import { PRETTY_CODE_FILES } from './pretty-code.js';
import { BARE_RENDERER_FILES, RENDERER_FILES, TITLE_AS_PROP } from './prism-react-renderer.js';
import { PRISMJS, PRISMJS_FILES } from './prismjs.js';
import { COMPANIONS_IN_MDX, COPY_BUTTON_IN_MDX } from './remark-companions.js';

function site({ imports = '', remark = '', rehype = '', plugins = '', files = {} }) {
  return {
    'gatsby-config.mjs': `${imports}
      export default { plugins: [
        { resolve: 'gatsby-source-filesystem', options: { name: 'pages', path: './src/pages' } },
        { resolve: 'gatsby-plugin-mdx', options: {
          gatsbyRemarkPlugins: [${remark}],
          mdxOptions: { rehypePlugins: [${rehype}] },
        } },
        ${plugins}
      ] };`,
    ...files,
  };
}

const PRETTY_CODE = `import prettyCode from 'rehype-pretty-code';`;
const EXPRESSIVE_CODE = `import expressiveCode from 'rehype-expressive-code';`;

export const MDX_VARIANTS = {
  none: { files: site({}), features: [] },
  ours: { ...OURS, files: site({ plugins: WITH_PRISM }) },
  'ours-shiki': { ...OURS, files: site({ plugins: withShiki() }) },
  'ours-shiki-dark': { ...OURS, files: site({ plugins: withShiki('github-dark') }) },
  'ours-shiki-night-owl': {
    ...OURS,
    files: site({ plugins: withShiki({ light: 'night-owl-light', dark: 'night-owl' }) }),
  },
  'ours-offscreen-skipped': {
    ...OURS,
    files: site({
      plugins: WITH_PRISM,
      files: {
        'gatsby-browser.js': `import './site.css';`,
        'site.css':
          '.gatsby-highlight { content-visibility: auto; contain-intrinsic-size: auto 30rem; }',
      },
    }),
  },
  browser: {
    files: site({ rehype: TITLE_AS_PROP, files: RENDERER_FILES }),
    features: EQUIPPED,
    infoOf: titleAsAttribute,
  },
  prismjs: {
    files: site({
      remark: `${COMPANIONS_IN_MDX}, ${PRISMJS}`,
      files: { ...PRISMJS_FILES, ...COPY_BUTTON_IN_MDX },
    }),
    features: EQUIPPED,
    infoOf: titleAfterColon,
  },
  'pretty-code': {
    files: site({ imports: PRETTY_CODE, rehype: 'prettyCode', files: PRETTY_CODE_FILES }),
    features: EQUIPPED,
    infoOf: (fence) => `${titleAsAttribute(fence)} showLineNumbers`,
  },
  'expressive-code': {
    files: site({
      imports: `${EXPRESSIVE_CODE} import { pluginLineNumbers } from '@expressive-code/plugin-line-numbers';`,
      rehype: '[expressiveCode, { plugins: [pluginLineNumbers()] }]',
    }),
    features: EQUIPPED,
    infoOf: titleAsAttribute,
  },
  'browser-bare': { files: site({ files: BARE_RENDERER_FILES }), features: ['tokens', 'colours'] },
  'prismjs-bare': { files: site({ remark: `'gatsby-remark-prismjs'` }), features: ['tokens'] },
  'pretty-code-bare': {
    files: site({ imports: PRETTY_CODE, rehype: 'prettyCode' }),
    features: ['tokens', 'colours'],
  },
  'expressive-code-bare': {
    files: site({ imports: EXPRESSIVE_CODE, rehype: 'expressiveCode' }),
    features: ['tokens', 'colours', 'copy'],
  },
};
