import { markdownSite } from '../../tests/support/gatsby.js';
import { EQUIPPED, titleAfterColon } from './features.js';
import { OURS, WITH_PRISM, withShiki } from './ours.js';
import { PRISMJS, PRISMJS_FILES } from './prismjs.js';
import { COMPANIONS, TITLE_CSS } from './remark-companions.js';

const site = ({ remark = '', plugins = '', files = {} }) =>
  markdownSite(
    `{ resolve: 'gatsby-transformer-remark', options: { plugins: [${remark}] } }, ${plugins}`,
    files,
  );

export const MARKDOWN_VARIANTS = {
  'markdown-none': { files: site({}), features: [] },
  'markdown-ours': { ...OURS, files: site({ plugins: WITH_PRISM }) },
  'markdown-ours-shiki': { ...OURS, files: site({ plugins: withShiki() }) },
  'markdown-prismjs': {
    files: site({ remark: `${COMPANIONS}, ${PRISMJS}`, files: PRISMJS_FILES }),
    features: EQUIPPED,
    infoOf: titleAfterColon,
  },
  'markdown-vscode': {
    files: site({
      remark: `${COMPANIONS}, { resolve: 'gatsby-remark-vscode', options: { theme: 'Default Dark+' } }`,
      files: { 'gatsby-browser.js': `import './site.css';`, 'site.css': TITLE_CSS },
    }),
    features: EQUIPPED,
    infoOf: (fence) => `${titleAfterColon(fence)} {numberLines}`,
  },
  'markdown-prismjs-bare': {
    files: site({ remark: `'gatsby-remark-prismjs'` }),
    features: ['tokens'],
  },
};
