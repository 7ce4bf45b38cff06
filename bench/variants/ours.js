import { EQUIPPED, titleAsAttribute } from './features.js';

export const OURS = { isOurs: true, features: EQUIPPED, infoOf: titleAsAttribute };

export const WITH_PRISM = `'gatsby-plugin-code-fences'`;
export const withShiki = (theme = { light: 'github-light', dark: 'github-dark' }) =>
  JSON.stringify({
    resolve: 'gatsby-plugin-code-fences',
    options: { highlighter: 'shiki', theme },
  });
